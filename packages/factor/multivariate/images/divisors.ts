import { has, requiring } from '../../../../categories/category.ts';
import type { Terms } from '../../../../categories/polynomials/monomials.ts';
import { Field } from '../../../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../../../categories/rings/finite-field.ts';
import { primitivePart, type TermRing } from '../terms.ts';
import { divisorsInExtension } from './finite.ts';
import { divisorsModuloPrimes, numberRing } from './modular.ts';
import { type Attempt, type Finder, integerPoint } from './search.ts';

/**
 * Each coefficient of a divisor vanishes at a random point of F_q about once in q times. So a finite field should have
 * more points than `f` has terms, within the size whose tables are quickly built, and some for each degree.
 */
const FEWEST_POINTS = 200;
const MOST_TERMS_COUNTED = 4000;
const POINTS_PER_DEGREE = 4;

/** The likely divisors of `f`, primitive and normal, whose images `find` gives. The coefficients are Z or a field. */
export function likelyDivisors<C>(P: TermRing<C>, f: Terms<C>, find: Finder<C>, attempt: Attempt): Terms<C>[] {
  const R = P.base;
  function found(): Terms<C>[] {
    if (has(R, FiniteFieldCategory)) {
      const points = FEWEST_POINTS + Math.min(f.length, MOST_TERMS_COUNTED) + POINTS_PER_DEGREE * P.totalDegree(f);
      return divisorsInExtension(R, points, find, attempt);
    }
    const numbers = numberRing(R);
    if (numbers) return divisorsModuloPrimes(numbers, find, attempt);
    const draw = (): C => R.fromInteger(integerPoint(attempt, P.exponents.zero.length));
    return find({ field: requiring(R, Field, 'Hensel lifting'), reduce: (c) => c, draw });
  }
  return found().map((g) => primitivePart(R, g));
}
