import type { ExponentMonoid, Term } from '../../categories/polynomials/monomials.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';

type Terms<C> = readonly Term<C>[];

/** For each variable, one more than its greatest degree in any of the products. */
function radices<C>(n: number, left: readonly Terms<C>[], right: readonly Terms<C>[]): number[] {
  const degrees = (p: Terms<C>): number[] => {
    const most = Array<number>(n).fill(0);
    for (const { exponents } of p) for (let v = 0; v < n; v++) if (exponents[v] > most[v]) most[v] = exponents[v];
    return most;
  };
  const bounds = Array<number>(n).fill(1);
  left.forEach((p, i) => {
    const [a, b] = [degrees(p), degrees(right[i])];
    for (let v = 0; v < n; v++) bounds[v] = Math.max(bounds[v], a[v] + b[v] + 1);
  });
  return bounds;
}

/** Kronecker's substitution: one number per monomial, which adds as the exponents do. */
function pack<C>(p: Terms<C>, radix: readonly number[], wide: boolean): (number | bigint)[] {
  return p.map(({ exponents }) =>
    wide
      ? exponents.reduce((key, e, v) => key * BigInt(radix[v]) + BigInt(e), 0n)
      : exponents.reduce((key, e, v) => key * radix[v] + e, 0),
  );
}

/** The sum of the products `left[i] right[i]`, gathered in a table keyed by packed exponents. */
export function distributedDot<C>(
  R: CommutativeRing<C>,
  E: ExponentMonoid,
  left: readonly Terms<C>[],
  right: readonly Terms<C>[],
): Terms<C> {
  const radix = radices(E.zero.length, left, right);
  const wide = radix.reduce((size, r) => size * r, 1) > Number.MAX_SAFE_INTEGER;
  const table = new Map<number, { coefficient: C; exponents: readonly number[] }>();
  left.forEach((p, k) => {
    const q = right[k];
    // Both lists hold one type, so their sums are right for either.
    const [keysOfP, keysOfQ] = [pack(p, radix, wide), pack(q, radix, wide)] as number[][];
    for (let i = 0; i < p.length; i++) {
      for (let j = 0; j < q.length; j++) {
        const key = keysOfP[i] + keysOfQ[j];
        const coefficient = R.mul(p[i].coefficient, q[j].coefficient);
        const term = table.get(key);
        if (term) term.coefficient = R.add(term.coefficient, coefficient);
        else table.set(key, { coefficient, exponents: E.add(p[i].exponents, q[j].exponents) });
      }
    }
  });
  return [...table.values()]
    .filter(({ coefficient }) => !R.isZero(coefficient))
    .sort((a, b) => E.compare(b.exponents, a.exponents));
}

/** A product in one variable with more pairs of terms than this many times its degree goes to the ring's kernel. */
const DENSE_PAIRS_PER_DEGREE = 16;

function denseUnivariateProduct<C>(R: CommutativeRing<C>, p: Terms<C>, q: Terms<C>): Terms<C> | undefined {
  if (p.length * q.length < DENSE_PAIRS_PER_DEGREE * (p[0].exponents[0] + q[0].exponents[0])) return undefined;
  const dense = (terms: Terms<C>): C[] => {
    const coefficients = Array<C>(terms[0].exponents[0] + 1).fill(R.zero);
    for (const { coefficient, exponents } of terms) coefficients[exponents[0]] = coefficient;
    return coefficients;
  };
  return R.polynomialProduct?.(dense(p), dense(q))
    ?.flatMap((coefficient, k) => (R.isZero(coefficient) ? [] : [{ coefficient, exponents: [k] }]))
    .reverse();
}

export function distributedProduct<C>(R: CommutativeRing<C>, E: ExponentMonoid, p: Terms<C>, q: Terms<C>): Terms<C> {
  if (p.length < q.length) [p, q] = [q, p];
  if (q.length === 0) return q;
  if (q.length > 1) return (E.zero.length === 1 && denseUnivariateProduct(R, p, q)) || distributedDot(R, E, [p], [q]);
  // Multiplying by one term keeps the order.
  const [{ coefficient, exponents }] = q;
  return p
    .map((term) => ({ coefficient: R.mul(term.coefficient, coefficient), exponents: E.add(term.exponents, exponents) }))
    .filter((term) => !R.isZero(term.coefficient));
}
