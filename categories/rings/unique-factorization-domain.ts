import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import type { Factorization } from './capabilities.ts';
import { GcdDomain } from './gcd-domain.ts';
import { RING_NEEDS, type RingNeeds } from './ring.ts';

/** A gcd domain whose non-zero elements can be factored into irreducibles. */
export interface UniqueFactorizationDomain<T> extends GcdDomain<T> {
  /** A unit and powers of distinct irreducibles whose product is `a`, which must not be zero. */
  factor(a: T): Factorization<T>;
  /** Whether `a` is no unit, is not zero, and has no proper factor. */
  isIrreducible(a: T): boolean;
}

interface FactorialKind extends Kind {
  readonly structure: UniqueFactorizationDomain<this['element']>;
}

/** The same factorization in another form. */
export function mapFactorization<A, B>({ unit, factors }: Factorization<A>, map: (a: A) => B): Factorization<B> {
  return {
    unit: map(unit),
    factors: factors.map(({ factor, multiplicity }) => ({ factor: map(factor), multiplicity })),
  };
}

const length = ({ factors }: Factorization<unknown>): number =>
  factors.reduce((total, { multiplicity }) => total + multiplicity, 0);

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const UniqueFactorizationDomain = {
  ...category<FactorialKind>('UniqueFactorizationDomain', [GcdDomain], {
    'factors multiply back': (R, a) => {
      if (R.isZero(a)) return true;
      const { unit, factors } = R.factor(a);
      const powers = factors.map(({ factor, multiplicity }) => R.pow(factor, multiplicity));
      return R.isUnit(unit) && R.equals(R.product([unit, ...powers]), a);
    },
    'factors are irreducible': (R, a) => R.isZero(a) || R.factor(a).factors.every((f) => R.isIrreducible(f.factor)),
    'only an element with one factor is irreducible': (R, a, b) =>
      [a, R.mul(a, b)].every((x) => R.isIrreducible(x) === (!R.isZero(x) && length(R.factor(x)) === 1)),
    'factors are distinct and in normal form': (R, a) =>
      R.isZero(a) ||
      R.factor(R.mul(a, a)).factors.every(
        ({ factor, multiplicity }, i, all) =>
          multiplicity > 0 &&
          R.isOne(R.unitPart(factor)) &&
          all.findIndex((other) => R.equals(other.factor, factor)) === i,
      ),
    'a product has the factors of both': (R, a, b) =>
      R.isZero(R.mul(a, b)) || length(R.factor(R.mul(a, b))) === length(R.factor(a)) + length(R.factor(b)),
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(
    own: Operations<UniqueFactorizationDomain<T>, RingNeeds | 'exquo' | 'gcd' | 'factor'>,
  ): UniqueFactorizationDomain<T> {
    own = supplied('UniqueFactorizationDomain', [...RING_NEEDS, 'exquo', 'gcd', 'factor'], own);
    const R = GcdDomain.define(own);
    return {
      ...R,
      isIrreducible: (a) => !R.isZero(a) && length(own.factor(a)) === 1,
      ...own,
      categories: joining(UniqueFactorizationDomain, own),
    };
  },
};
