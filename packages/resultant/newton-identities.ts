import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { exactQuotient } from './integer-division.ts';

/**
 * The sums p(0), …, p(count) of the powers of the roots of a monic polynomial, without division.
 * `known` holds the first of them, when the caller has some.
 */
export function rootPowerSums<C>(R: CommutativeRing<C>, monic: Dense<C>, count: number, known: readonly C[] = []): C[] {
  const n = monic.length - 1;
  if (n < 0 || !R.isOne(monic[n])) throw new InvalidError('power sums need a monic polynomial');
  checkEngineCap(ENGINE_CAPS.listLength, count, 'the number of power sums');
  const steps = Array.from({ length: n }, (_, i) => i + 1).filter((i) => !R.isZero(monic[n - i]));
  const factors = steps.map((i) => R.neg(monic[n - i]));
  const sums = known.length > 0 ? known.slice(0, count + 1) : [R.fromInteger(BigInt(n))];
  for (let k = sums.length; k <= count; k++) {
    const earlier = steps.filter((i) => i <= k).map((i) => (i < k ? sums[k - i] : R.fromInteger(BigInt(k))));
    sums.push(R.dot(factors.slice(0, earlier.length), earlier));
  }
  return sums;
}

/** The monic polynomial of degree n whose roots have the power sums p(0), …, p(n). It divides by 2, …, n. */
export function fromRootPowerSums<C>(R: CommutativeRing<C>, sums: readonly C[]): Dense<C> {
  const descending = [R.one];
  for (let k = 1; k < sums.length; k++) {
    descending.push(exactQuotient(R, R.dot(descending, sums.slice(1, k + 1).reverse()), -k));
  }
  return descending.reverse();
}
