import { densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { IntegerFactoring } from '../factor/integer/factor-integer.ts';
import { contextOf, type DescentControl } from './context.ts';
import { rationalGround } from './grounds/rationals.ts';
import { IrreducibleFactor } from './irreducible-factor.ts';
import { descendFrom } from './product-descent.ts';
import { type RationalGaloisGroup, withRoots } from './rational-galois-group.ts';

/** The Galois group over Q of an integer polynomial, on its distinct complex roots. It is proven unless `proof` is false. */
export function galoisGroupOverQ(
  f: Dense<bigint>,
  control?: DescentControl,
  factorizer?: IntegerFactoring,
): RationalGaloisGroup {
  if (f.length < 2) throw new InvalidError('a constant has no roots to permute, so it has no Galois group');
  const { named, steps, parts } = descendFrom(
    densePrimitivePart(Integer, f),
    (factors) => factors.map((factor) => new IrreducibleFactor(factor, control)),
    contextOf(rationalGround(control, factorizer), control),
  );
  return withRoots(named, steps, parts, control);
}
