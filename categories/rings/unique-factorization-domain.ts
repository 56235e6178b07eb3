import { category, joining, type Kind, type Operations } from '../category.ts';
import type { Factorization } from './capabilities.ts';
import { GcdDomain, type GcdDomainNeeds } from './gcd-domain.ts';

/** A gcd domain whose non-zero elements can be factored into irreducibles. */
export interface UniqueFactorizationDomain<T> extends GcdDomain<T> {
  factor(a: T): Factorization<T>;
  isIrreducible(a: T): boolean;
}

interface FactorialKind extends Kind {
  readonly structure: UniqueFactorizationDomain<this['element']>;
}

const length = ({ factors }: Factorization<unknown>): number =>
  factors.reduce((total, { multiplicity }) => total + multiplicity, 0);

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

  define<T>(own: Operations<UniqueFactorizationDomain<T>, GcdDomainNeeds | 'factor'>): UniqueFactorizationDomain<T> {
    const R = GcdDomain.define(own);
    return {
      ...R,
      isIrreducible: (a) => !R.isZero(a) && length(own.factor(a)) === 1,
      ...own,
      categories: joining(UniqueFactorizationDomain, own),
    };
  },
};
