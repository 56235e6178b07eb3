import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import { bindValue, type Slot } from '../../registry/binding.ts';
import type { Registry } from '../../registry/registry.ts';
import { REPRESENTATIONS } from '../../registry/slots/representations.ts';
import { isGiven } from './job.ts';
import type { Options } from './options.ts';

/** The option that names a representation of polynomials in several variables. */
export interface RepresentationOptions extends Options {
  /** Do the polynomial arithmetic in `recursive`, `distributed` or a plugin's representation. The answer is the same. */
  readonly representation?: string;
}

/** A part that builds rings, such as a representation. */
export type RingBuilder = (...parts: never[]) => unknown;

/** A child registry that counts the rings that one representation is asked for. */
interface Watcher {
  readonly registry: Registry;
  requests: number;
}

/** To wire a registry takes longer than a small job, so each watcher is kept. */
const watchers = new WeakMap<Registry, Map<string, Watcher>>();

/** A registry that does as `parent` does, and tells whether one representation has been asked for a ring since. */
export function watching(
  parent: Registry,
  slot: Slot<RingBuilder>,
  name: string,
): { registry: Registry; wasUsed(): boolean } {
  const known = watchers.get(parent) ?? new Map<string, Watcher>();
  const key = `${slot.name} ${name}`;
  const counting: RingBuilder = (...parts) => {
    watcher.requests++;
    return parent.get(slot, name)(...parts);
  };
  const watcher: Watcher = known.get(key) ?? {
    registry: parent.child({ bindings: [bindValue(slot, name, counting)] }),
    requests: 0,
  };
  watchers.set(parent, known.set(key, watcher));
  const before = watcher.requests;
  return { registry: watcher.registry, wasUsed: () => watcher.requests > before };
}

/** Runs `answer` with a registry. If it builds no ring in the named representation, a warning says that `user` did without. */
export function warningIfUnused<A>(
  registry: Registry,
  slot: Slot<RingBuilder>,
  { representation: name, onWarning }: RepresentationOptions,
  user: string,
  answer: (registry: Registry) => A,
): A {
  if (!isGiven(name)) return answer(registry);
  // A wrong name is an error, even where no ring would be built.
  registry.get(slot, name);
  const watched = watching(registry, slot, name);
  const result = answer(watched.registry);
  if (!watched.wasUsed()) onWarning?.(`${user} needs no representation here, so "${name}" was not used`);
  return result;
}

/** The same for several variables, where `answer` also gets the options with the representation in place of its name. */
export function withRepresentation<O extends RepresentationOptions, A>(
  registry: Registry,
  options: O,
  user: string,
  answer: (control: Omit<O, 'representation'> & PolynomialControl, registry: Registry) => A,
): A {
  const { representation: name, ...others } = options;
  return warningIfUnused(registry, REPRESENTATIONS, options, user, (watched) =>
    answer(isGiven(name) ? { ...others, representation: watched.get(REPRESENTATIONS, name) } : others, watched),
  );
}
