import { denseProduct } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo } from '../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Field } from '../../categories/rings/field.ts';
import { rationalValue } from '../../domains/groups/finiteness.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { cycleType } from '../../domains/groups/permutation.ts';
import { matrixCharacteristicPolynomial } from '../../domains/matrices/characteristic-polynomial.ts';
import { Fraction } from '../../domains/numbers/fraction.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { UnivariatePolynomial } from '../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { groupedBy } from '../../foundation/grouping.ts';
import { liftedSeries } from './brauer-lift.ts';

/** The product of the 1 - t^d. */
function cyclicProduct(degrees: readonly number[]): Dense<bigint> {
  return degrees.reduce(
    (p, d) => Array.from({ length: p.length + d }, (_, k) => (p[k] ?? 0n) - (p[k - d] ?? 0n)),
    [1n],
  );
}

/** The series whose coefficient of t^d is the dimension of the invariants of degree d, as a rational function. */
export class MolienSeries {
  /** Integer polynomials in t, constant term first, with no common factor. Both start with 1. */
  readonly numerator: Dense<bigint>;
  readonly denominator: Dense<bigint>;

  constructor(numerator: Dense<bigint>, denominator: Dense<bigint>) {
    const common = denseGcd(Integer, numerator, denominator);
    const divisor = common[0] * denominator[0] > 0n ? common : common.map((c) => -c);
    this.numerator = denseExquo(Integer, numerator, divisor)!;
    this.denominator = denseExquo(Integer, denominator, divisor)!;
  }

  /** The series of a free module with generators of degrees `secondary` over a polynomial ring of degrees `primary`. */
  static ofDegrees(primary: readonly number[], secondary: readonly number[]): MolienSeries {
    const counts = Array<bigint>(secondary.reduce((a, b) => Math.max(a, b)) + 1).fill(0n);
    for (const d of secondary) counts[d]++;
    return new MolienSeries(counts, cyclicProduct(primary));
  }

  /** The dimensions in the degrees below `count`. */
  coefficients(count: number): bigint[] {
    checkEngineCap(ENGINE_CAPS.listLength, count, 'the number of coefficients');
    const series: bigint[] = [];
    for (let d = 0; d < count; d++) {
      let value = this.numerator[d] ?? 0n;
      for (let k = 1; k <= d && k < this.denominator.length; k++) value -= this.denominator[k] * series[d - k];
      series.push(value);
    }
    return series;
  }

  /** How many secondary invariants each degree has beside primary ones of these degrees, if the series allows them. */
  secondaryCounts(primary: readonly number[]): Dense<bigint> | undefined {
    const cofactor = denseExquo(Integer, cyclicProduct(primary), this.denominator);
    const counts = cofactor && denseProduct(Integer, cofactor, this.numerator);
    return counts?.every((count) => count >= 0n) ? counts : undefined;
  }

  /** The rational function in t, in lowest terms. */
  toString(): string {
    return Fraction(UnivariatePolynomial(Integer, 't')).format(this);
  }
}

/** The mean of the 1 / det(1 - tg). Its parts are stable under conjugation, so they are rational. */
function meanOfReciprocals<C>(K: Field<C>, classes: readonly { value: Dense<C>; count: number }[]): MolienSeries {
  const U = UnivariatePolynomial(K, 't');
  const denominator = classes.reduce((multiple, { value }) => U.lcm(multiple, value), U.one);
  const numerator = U.sum(classes.map(({ value, count }) => U.multiple(U.div(denominator, value), count)));
  const integral = (p: Dense<C>): Dense<bigint> => p.map((c) => rationalValue(K, K.div(c, p[0]))!.numerator);
  return new MolienSeries(integral(numerator), integral(denominator));
}

/** One small matrix takes less time than a report of progress. */
const ELEMENTS_PER_REPORT = 1024;

/** Molien's formula. It lists the elements, so the limit `groupOrder` applies. */
export function molienSeries<C>(group: LinearGroup<C>, control?: Control): MolienSeries {
  const K = group.field;
  group.checkNonModular("Molien's formula");
  const elements = group.permutations.elements(control?.limits);
  if (group.permutesVariables) {
    const types = [...groupedBy(elements.map(cycleType), String).values()];
    const classes = types.map((alike) => ({ value: cyclicProduct(alike[0]).map(Rational.embed), count: alike.length }));
    return meanOfReciprocals(Rational, classes);
  }
  const members = elements.map((element, i) => {
    if (i % ELEMENTS_PER_REPORT === 0) checkpoint(control, 'Molien series', i, elements.length);
    return { element, polynomial: matrixCharacteristicPolynomial(K, group.matrix(element)) };
  });
  const equal = groupedBy(members, ({ polynomial }) => polynomial.map((c) => K.format(c)).join());
  const classes = [...equal.values()].map((alike) => ({ ...alike[0], count: alike.length }));
  if (K.characteristic !== 0n) return new MolienSeries(...liftedSeries(group, classes, control));
  return meanOfReciprocals(
    K,
    classes.map(({ polynomial, count }) => ({ value: polynomial.toReversed(), count })),
  );
}
