import { category, joining, type Kind, type Operations, supplied } from '../category.ts';
import { divides, IntegralDomain } from './integral-domain.ts';
import { RING_NEEDS, type RingNeeds } from './ring.ts';

/** An integral domain with greatest common divisors, given in normal form. */
export interface GcdDomain<T> extends IntegralDomain<T> {
  /** The common divisor that all others divide. That of two zeros is zero. */
  gcd(a: T, b: T): T;
  /** The common multiple that divides all others. */
  lcm(a: T, b: T): T;
}

interface GcdDomainKind extends Kind {
  readonly structure: GcdDomain<this['element']>;
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const GcdDomain = {
  ...category<GcdDomainKind>('GcdDomain', [IntegralDomain], {
    'the gcd divides both': (R, a, b) => divides(R, R.gcd(a, b), a) && divides(R, R.gcd(a, b), b),
    'a common divisor divides the gcd': (R, a, b, c) => divides(R, c, R.gcd(R.mul(a, c), R.mul(b, c))),
    'the gcd is in normal form': (R, a, b) => R.isOne(R.unitPart(R.gcd(a, b))),
    'gcd times lcm is the product, up to a unit': (R, a, b) => {
      const [left, right] = [R.mul(R.gcd(a, b), R.lcm(a, b)), R.mul(a, b)];
      return divides(R, left, right) && divides(R, right, left);
    },
  }),

  /** Completes the operations that a domain supplies with the category's defaults. */
  define<T>(own: Operations<GcdDomain<T>, RingNeeds | 'exquo' | 'gcd'>): GcdDomain<T> {
    own = supplied('GcdDomain', [...RING_NEEDS, 'exquo', 'gcd'], own);
    const R: GcdDomain<T> = {
      ...IntegralDomain.define(own),
      lcm: (a, b) => (R.isZero(a) || R.isZero(b) ? R.zero : R.normalize(R.mul(R.div(a, R.gcd(a, b)), b))),
      ...own,
      categories: joining(GcdDomain, own),
    };
    return R;
  },
};
