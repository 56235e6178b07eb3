import { has } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { UnivariatePolynomial } from '../../domains/polynomials/univariate-polynomial.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { kozenLandauRoot } from './kozen-landau.ts';
import { millerRoot } from './miller.ts';
import type { RootAlgorithm } from './root-algorithm.ts';

function candidate<C>(R: CommutativeRing<C>, p: Dense<C>, r: number, chosen?: RootAlgorithm): Dense<C> | undefined {
  if (r === 1 || p.length === 1) return p;
  if (!chosen && has(R, FiniteFieldCategory) && BigInt(r) % R.characteristic === 0n) {
    const prime = Number(R.characteristic);
    const root = p.filter((_, k) => k % prime === 0).map((c) => R.inverseFrobenius(c));
    return candidate(R, root, r / prime);
  }
  const s = (p.length - 1) / r;
  const algorithm = chosen ?? (millerRoot.lacks(R, r, s) ? kozenLandauRoot : millerRoot);
  const lacking = algorithm.lacks(R, r, s);
  if (lacking === undefined) return algorithm.root(R, p.toReversed(), r, s)?.toReversed();
  throw new UnsupportedError(
    `this r-th root needs ${lacking}, which ${R.name} lacks; ` +
      'the default one works over every finite field, and every ring that can divide by r',
  );
}

/** The monic `q` with q^r = p, for a monic `p`, or `undefined` when there is none. */
export function polynomialRoot<C>(
  R: CommutativeRing<C>,
  p: Dense<C>,
  r: number,
  algorithm?: RootAlgorithm,
): Dense<C> | undefined {
  if (!Number.isSafeInteger(r) || r < 1) throw new InvalidError(`the index ${r} of a root is not a positive integer`);
  if (p.length === 0 || !R.isOne(p.at(-1)!)) throw new InvalidError('an r-th root needs a monic polynomial');
  const root = (p.length - 1) % r === 0 ? candidate(R, p, r, algorithm) : undefined;
  const U = UnivariatePolynomial(R);
  return root && U.equals(U.pow(root, r), p) ? root : undefined;
}
