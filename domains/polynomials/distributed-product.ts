import { has } from '../../categories/category.ts';
import type { ExponentMonoid, Exponents, Term, Terms } from '../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../categories/polynomials/terms.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { gcd } from '../numbers/integer-arithmetic.ts';

/** The factors of the products that make up one term. */
interface Pairs<C> {
  readonly exponents: Exponents;
  left: C[];
  right: C[];
}

/** Pairs wait for one `dot` of the ring, but no more than this many, so that memory follows the size of the result. */
const MOST_PAIRS = 64;

/** Packed exponents index an array while it has at most this many places for each product, and else a map. */
const PLACES_PER_PRODUCT = 4;

/** For each variable, a number above its degree in every product. */
function radices<C>(E: ExponentMonoid, left: readonly Terms<C>[], right: readonly Terms<C>[]): number[] {
  const [a, b] = [left, right].map((all) =>
    all.reduce((most, p) => (p.length === 0 ? most : E.sup(most, partialDegrees(p))), E.zero),
  );
  return a.map((degree, v) => degree + b[v] + 1);
}

/** Kronecker's substitution: one number per monomial, which adds as the exponents do. */
export function pack<C>(p: Terms<C>, radix: readonly number[], wide: boolean): (number | bigint)[] {
  if (wide) return p.map(({ exponents }) => exponents.reduce((key, e, v) => key * BigInt(radix[v]) + BigInt(e), 0n));
  const keys: number[] = [];
  for (let i = 0; i < p.length; i++) {
    let key = 0;
    for (let v = 0; v < radix.length; v++) key = key * radix[v] + p[i].exponents[v];
    keys.push(key);
  }
  return keys;
}

/** The sum of the products `left[i] right[i]`, gathered in a table keyed by packed exponents. */
export function distributedDot<C>(
  R: Ring<C>,
  E: ExponentMonoid,
  left: readonly Terms<C>[],
  right: readonly Terms<C>[],
): Terms<C> {
  const radix = radices(E, left, right);
  const places = radix.reduce((size, r) => size * r, 1);
  const products = left.reduce((count, p, k) => count + p.length * right[k].length, 0);
  const wide = places > Number.MAX_SAFE_INTEGER;
  const array = places <= Math.min(PLACES_PER_PRODUCT * products, 2 ** 22) ? Array<Pairs<C>>(places) : undefined;
  const map = new Map<number, Pairs<C>>();
  for (let k = 0; k < left.length; k++) {
    const [p, q] = [left[k], right[k]];
    // Both lists hold one type, so their sums are right for either.
    const keysOfP = pack(p, radix, wide) as number[];
    const keysOfQ = pack(q, radix, wide) as number[];
    for (let i = 0; i < p.length; i++) {
      for (let j = 0; j < q.length; j++) {
        const key = keysOfP[i] + keysOfQ[j];
        let pairs = array ? array[key] : map.get(key);
        if (pairs === undefined) {
          checkEngineCap(ENGINE_CAPS.tableSize, map.size + 1, 'the number of terms of a product');
          map.set(key, (pairs = { exponents: E.add(p[i].exponents, q[j].exponents), left: [], right: [] }));
          if (array) array[key] = pairs;
        } else if (pairs.left.length === MOST_PAIRS) {
          pairs.left = [R.dot(pairs.left, pairs.right)];
          pairs.right = [R.one];
        }
        pairs.left.push(p[i].coefficient);
        pairs.right.push(q[j].coefficient);
      }
    }
  }
  const terms: Term<C>[] = [];
  for (const pairs of map.values()) {
    const coefficient = R.dot(pairs.left, pairs.right);
    if (!R.isZero(coefficient)) terms.push({ coefficient, exponents: pairs.exponents });
  }
  return terms.sort((a, b) => E.compare(b.exponents, a.exponents));
}

/** A product in one variable with more pairs of terms than this many times its degree goes to the ring's kernel. */
const DENSE_PAIRS_PER_DEGREE = 16;

function denseUnivariateProduct<C>(R: Ring<C>, p: Terms<C>, q: Terms<C>): Terms<C> | undefined {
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

/** The product `p q`, by the method that suits the numbers of terms. */
export function distributedProduct<C>(R: Ring<C>, E: ExponentMonoid, p: Terms<C>, q: Terms<C>): Terms<C> {
  if (p.length === 0 || q.length === 0) return [];
  if (p.length > 1 && q.length > 1) {
    return (E.zero.length === 1 && denseUnivariateProduct(R, p, q)) || distributedDot(R, E, [p], [q]);
  }
  // Multiplying by one term keeps the order.
  const times = (s: Term<C>, t: Term<C>): Term<C> => ({
    coefficient: R.mul(s.coefficient, t.coefficient),
    exponents: E.add(s.exponents, t.exponents),
  });
  const products = q.length === 1 ? p.map((s) => times(s, q[0])) : q.map((t) => times(p[0], t));
  return products.filter((term) => !R.isZero(term.coefficient));
}

/** From this exponent on, the recurrence beats repeated squaring on a polynomial with no more terms than that. */
const RECURRENCE_EXPONENT = 64;

/**
 * A high power q = p^n of a short polynomial in one variable, over an integral domain of characteristic 0. By p q' = n p' q
 * each coefficient follows from a few before it (J. C. P. Miller), where squaring would multiply long numbers.
 */
export function powerByRecurrence<C>(R: Ring<C>, p: Terms<C>, n: number): Terms<C> | undefined {
  if (n < RECURRENCE_EXPONENT || p.length < 2 || p.length > n || p[0].exponents.length !== 1) return undefined;
  if (R.characteristic !== 0n || !has(R, IntegralDomain)) return undefined;
  const [
    {
      coefficient: leading,
      exponents: [degree],
    },
    ...rest
  ] = p;
  const gaps = rest.map(({ exponents }) => degree - exponents[0]);
  const step = Number(gaps.map(BigInt).reduce((a, b) => gcd(a, b)));
  // A lacunary polynomial has a power with few terms, which squaring finds sooner.
  if (gaps.at(-1)! / step > n * p.length) return undefined;
  // fromTop[k] is the coefficient k steps below the leading one.
  const fromTop = [R.pow(leading, n)];
  for (let k = 1; k * step <= n * gaps.at(-1)!; k++) {
    const weights = rest.map((term, i) =>
      R.mul(R.fromInteger(BigInt((n + 1) * (gaps[i] / step) - k)), term.coefficient),
    );
    const earlier = gaps.map((gap) => fromTop[k - gap / step] ?? R.zero);
    fromTop.push(R.div(R.dot(weights, earlier), R.mul(R.fromInteger(BigInt(k)), leading)));
  }
  return fromTop.flatMap((coefficient, k) =>
    R.isZero(coefficient) ? [] : [{ coefficient, exponents: [n * degree - k * step] }],
  );
}
