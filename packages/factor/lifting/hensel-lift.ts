import { balancedFold } from '../../../categories/basic/iteration.ts';
import { denseProduct } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { checkLiftingPrime } from '../../../domains/factored/guidance.ts';
import { IntegerMod } from '../../../domains/modular/integer-mod.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { bezoutTree, type BezoutTree } from './bezout-tree.ts';
import { liftByDigits, suitsDigits } from './collins-encarnacion.ts';
import { type Lifting, monicModulo, unlifted } from './lifting.ts';
import { liftQuadratically } from './quadratic-lifting.ts';

const areCoprime = ({ halves }: BezoutTree<number>): boolean =>
  !halves || (halves.inverse.length > 0 && areCoprime(halves.left) && areCoprime(halves.right));

/** Whether the factors are monic and reduced, coprime modulo the prime, and multiply to f / lc(f). */
export function isLiftingOf(f: Dense<bigint>, { prime, exponent, modulus, factors, residues }: Lifting): boolean {
  const isReduced = (g: Dense<bigint>): boolean =>
    g.length > 1 && g.at(-1) === 1n && g.every((c) => c >= 0n && c < modulus);
  if (factors.length === 0 || f.at(-1)! % BigInt(prime) === 0n || !factors.every(isReduced)) return false;
  const R = IntegerMod(modulus);
  const product = balancedFold((a, b) => denseProduct(R, a, b), [R.one], factors);
  return (
    product.length === f.length &&
    monicModulo(f, prime, exponent).every((c, i) => c === product[i]) &&
    areCoprime(bezoutTree(residues, prime))
  );
}

/** Lifts to this exponent or a little more: by digits as far as they suit, then quadratically. */
export function liftedAtLeast(f: Dense<bigint>, lifting: Lifting, exponent: number, control?: Control): Lifting {
  let start = exponent;
  while (start > 1 && !suitsDigits(f.length, lifting.prime, start)) start = Math.ceil(start / 2);
  if (start > lifting.exponent) lifting = liftByDigits(f, lifting, start, control);
  while (lifting.exponent < exponent) lifting = liftQuadratically(f, lifting, exponent, control);
  return lifting;
}

/**
 * Hensel's lemma. `factors` are monic, coprime and multiply to f / lc(f) modulo a prime below 2^24. The result is
 * their lifts modulo prime^exponent, in the same order, with coefficients from 0 up.
 */
export function henselLift(
  f: Dense<bigint>,
  factors: readonly Dense<number>[],
  prime: number,
  exponent: number,
  control?: Control,
): Dense<bigint>[] {
  checkLiftingPrime(prime);
  if (!Number.isInteger(exponent) || exponent < 1) throw new InvalidError('the exponent must be a positive integer');
  checkLimit('numberBits', exponent * Math.log2(prime), 'the length of the modulus', control?.limits);
  const lifting = unlifted(prime, factors, 0, false);
  if (f.length === 0 || !isLiftingOf(f, lifting)) {
    throw new InvalidError(`these are not the monic coprime factors of the polynomial modulo ${prime}`);
  }
  const modulus = BigInt(prime) ** BigInt(exponent);
  return liftedAtLeast(f, lifting, exponent, control).factors.map((factor) => factor.map((c) => c % modulus));
}
