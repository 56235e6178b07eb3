import type { Plugin } from '../registry/binding.ts';
import { Registry } from '../registry/registry.ts';
import type { Answer } from './jobs/answer.ts';
import { answering } from './jobs/operations.ts';
import type { Options } from './jobs/options.ts';
import * as domains from '../registry/bindings/domains.ts';
import * as extensions from '../registry/bindings/extensions.ts';
import * as factor from './factor/plugin.ts';
import * as formalGalois from './galois/formal-plugin.ts';
import * as galois from './galois/plugin.ts';
import * as groups from './groups/plugin.ts';
import * as invariants from './invariants/plugin.ts';
import * as resolvent from './resolvent/plugin.ts';
import * as solve from './solve/plugin.ts';

/** A new registry with the built-in plugins, then the given ones. */
export function createRegistry(...plugins: readonly Plugin[]): Registry {
  return new Registry().use(
    domains,
    groups,
    extensions,
    resolvent,
    factor,
    galois,
    formalGalois,
    invariants,
    solve,
    ...plugins,
  );
}

let shared: Registry | undefined;

/** The registry that the one-line calls use unless they are given another. */
export function defaultRegistry(): Registry {
  return (shared ??= createRegistry());
}

export const registryOf = (options: Options): Registry => options.registry ?? defaultRegistry();

/** Answers a one-line call as the job `op`, with the caller's registry or the default one. */
export function call<O extends Options, A extends Answer>(
  op: string,
  options: O,
  answer: (registry: Registry, options: O) => A,
): A {
  const registry = registryOf(options);
  return answering(registry, op, options, options.onWarning, (onWarning) =>
    answer(registry, { ...options, onWarning }),
  );
}
