import type { Ring } from '../../categories/rings/ring.ts';
import { InvalidError } from '../../foundation/errors.ts';

/** The ring, once it is known to use none of the names: a tower with a name twice could not be printed and read back. */
export function notUsing<R extends Ring<unknown>>(ring: R, ...names: readonly string[]): R {
  const taken = ring.symbols();
  const clash = names.find((name) => taken.has(name));
  if (clash !== undefined)
    throw new InvalidError(`${clash} is already a variable of ${ring.name}; choose another name`);
  return ring;
}
