import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { parseExpression, type ReadingOptions } from './parser.ts';
import { coefficientsIn } from './read.ts';

/** A polynomial over `R` in the one name that `R` does not have, which then names the generator of an extension. */
export function readDefiningPolynomial<C>(
  R: CommutativeRing<C>,
  text: string,
  options: ReadingOptions = {},
): [modulus: Dense<C>, name: string] {
  const known = [...R.symbols().keys()];
  const parsed = parseExpression(text, { ...options, names: known });
  const fresh = parsed.names.filter((name) => !known.includes(name));
  if (fresh.length !== 1) {
    const found = fresh.length === 0 ? 'none' : fresh.join(', ');
    throw new InvalidError(`the polynomial of an extension must have one new letter, as a^2 + 1 does; it has ${found}`);
  }
  return [coefficientsIn(R, fresh[0], parsed, options), fresh[0]];
}
