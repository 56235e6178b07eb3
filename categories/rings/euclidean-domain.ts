import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import type { Division } from './capabilities.ts';
import { GcdDomain } from './gcd-domain.ts';
import { RING_NEEDS, type RingNeeds } from './ring.ts';

/** `gcd = s a + t b`. */
export interface Bezout<T> {
  readonly gcd: T;
  readonly s: T;
  readonly t: T;
}

/** A gcd domain with division by any non-zero element, leaving a smaller remainder. */
export interface EuclideanDomain<T> extends GcdDomain<T> {
  /** The measure of a non-zero element that remainders lower. */
  euclideanSize(a: T): bigint;
  /** `a = quotient * b + remainder`, with a remainder that is zero or smaller than `b`. */
  divide(a: T, b: T): Division<T>;
  /** The quotient of `divide`. */
  quo(a: T, b: T): T;
  /** The remainder of `divide`. */
  rem(a: T, b: T): T;
  /** The gcd, with a combination of `a` and `b` that gives it. */
  extendedGcd(a: T, b: T): Bezout<T>;
}

interface EuclideanDomainKind extends Kind {
  readonly structure: EuclideanDomain<this['element']>;
}

function euclid<T>(R: EuclideanDomain<T>, a: T, b: T): T {
  while (!R.isZero(b)) [a, b] = [b, R.normalize(R.rem(a, b))];
  return R.normalize(a);
}

function extendedEuclid<T>(R: EuclideanDomain<T>, a: T, b: T): Bezout<T> {
  // Both rows keep r ≡ s a modulo b.
  let [r, s, nextR, nextS] = [a, R.one, b, R.zero];
  while (!R.isZero(nextR)) {
    const { quotient, remainder } = R.divide(r, nextR);
    [r, s, nextR, nextS] = [nextR, nextS, remainder, R.sub(s, R.mul(quotient, nextS))];
  }
  const unit = R.unitPart(r);
  [r, s] = [R.div(r, unit), R.div(s, unit)];
  return { gcd: r, s, t: R.isZero(b) ? R.zero : R.div(R.sub(r, R.mul(s, a)), b) };
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const EuclideanDomain = {
  ...category<EuclideanDomainKind>('EuclideanDomain', [GcdDomain], {
    'quotient and remainder give the dividend': (R, a, b) =>
      R.isZero(b) || R.equals(R.add(R.mul(R.quo(a, b), b), R.rem(a, b)), a),
    'divide gives the quotient and the remainder': (R, a, b) => {
      if (R.isZero(b)) return true;
      const { quotient, remainder } = R.divide(a, b);
      return R.equals(quotient, R.quo(a, b)) && R.equals(remainder, R.rem(a, b));
    },
    'the remainder is smaller than the divisor': (R, a, b) =>
      R.isZero(b) || R.isZero(R.rem(a, b)) || R.euclideanSize(R.rem(a, b)) < R.euclideanSize(b),
    "Bézout's identity holds": (R, a, b) => {
      const { gcd, s, t } = R.extendedGcd(a, b);
      return R.equals(R.dot([s, t], [a, b]), gcd) && R.equals(gcd, R.gcd(a, b));
    },
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<EuclideanDomain<T>, RingNeeds | 'euclideanSize' | 'divide'>): EuclideanDomain<T> {
    own = supplied('EuclideanDomain', [...RING_NEEDS, 'euclideanSize', 'divide'], own);
    const { divide } = own;
    const exquo = (a: T, b: T): T | undefined => {
      if (R.isZero(b)) return undefined;
      const { quotient, remainder } = divide(a, b);
      return R.isZero(remainder) ? quotient : undefined;
    };
    const R: EuclideanDomain<T> = {
      ...GcdDomain.define<T>({ exquo, gcd: (a, b) => euclid(R, a, b), ...own }),
      quo: (a, b) => divide(a, b).quotient,
      rem: (a, b) => divide(a, b).remainder,
      extendedGcd: (a, b) => extendedEuclid(R, a, b),
      ...own,
      categories: joining(EuclideanDomain, own),
    };
    return R;
  },
};
