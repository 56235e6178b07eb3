// Divisors of a polynomial in x over K[t], from their values at one point. No leading coefficient need be known: a
// monic series times that of the whole polynomial is a polynomial, whose primitive part is the divisor.
import { denseProduct, trimmed } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../../../categories/polynomials/dense-division.ts';
import { denseGcd, densePrimitivePart } from '../../../../categories/polynomials/dense-gcd.ts';
import { taylorShift } from '../../../../categories/polynomials/horner.ts';
import { longest } from '../../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { residueFieldAt } from '../../../../domains/extensions/residue-fields.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../../foundation/control.ts';
import { nextExponent } from '../../lifting/tree-lifting.ts';
import { Unlucky } from '../images/search.ts';
import { liftLinearly, MOST_LINEAR_PRECISION } from './linear-lifting.ts';
import { type Bivariate, PlaceLifting } from './place-lifting.ts';

/** The monic divisors of `f` modulo t^precision that have multiples of these values at t = 0. */
function monicSeries<C>(
  K: Field<C>,
  f: Bivariate<C>,
  values: readonly Dense<C>[],
  precision: number,
  control?: Control,
): readonly Bivariate<C>[] {
  const monic = values.map((u) => densePrimitivePart(K, u));
  let rest: Dense<C> = f.map((c) => c[0] ?? K.zero);
  if (K.isZero(rest.at(-1)!)) throw new Unlucky();
  for (const u of monic) {
    const { quotient, remainder } = denseDivision(K, rest, u);
    if (remainder.length > 0 || denseGcd(K, quotient, u).length > 1) throw new Unlucky();
    rest = quotient;
  }
  if (precision <= MOST_LINEAR_PRECISION) return liftLinearly(K, f, monic, precision, control);
  const all = rest.length > 1 ? [...monic, densePrimitivePart(K, rest)] : monic;
  const lifting = new PlaceLifting(K, residueFieldAt(K, K.zero), all);
  while (lifting.exponent < precision) lifting.lift(f, nextExponent(lifting.exponent, precision), control);
  return lifting.factors.slice(0, values.length);
}

/** Some lifted divisors, and the precision that would have been enough for them. */
export interface LiftedDivisors<C> {
  readonly divisors: Bivariate<C>[];
  readonly precision: number;
}

/**
 * The primitive divisors of `f` with these values at t = `point`, which are coprime to each other and to what they leave
 * of f. The precision must leave one coefficient to spare, which shows most values that are those of no divisor.
 */
export function liftDivisors<C>(
  K: Field<C>,
  f: Bivariate<C>,
  point: C,
  values: readonly Dense<C>[],
  precision: number = longest(f) + 1,
  control?: Control,
): LiftedDivisors<C> {
  const shifted = f.map((c) => trimmed(K, taylorShift(K, c, point, Math.min(precision, c.length))));
  const scaled = monicSeries(K, shifted, values, precision, control).map((g) =>
    g.map((c) => denseProduct(K, c, shifted.at(-1)!, precision)),
  );
  if (scaled.some((g) => longest(g) === precision)) throw new Unlucky();
  const divisors = scaled.map((multiple, i) => {
    const g = densePrimitivePart(UnivariatePolynomial(K, 't'), multiple);
    const scale = K.div(values[i].at(-1)!, g.at(-1)![0]);
    return g.map((c) => taylorShift(K, c, K.neg(point)).map((a) => K.mul(a, scale)));
  });
  return { divisors, precision: Math.max(...scaled.map(longest)) + 1 };
}
