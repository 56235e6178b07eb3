import { fujiwaraBound, greatestSlope } from '../../../domains/numbers/newton-polygon.ts';
import type { Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { NormalProblem } from '../normal-problem.ts';

const greatest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** A bound for the size of each value of the invariant. `size` is a degree, or with `isNorm` the logarithm of a norm. */
export function valueSize<C>(problem: NormalProblem<C>, size: (c: C) => number, isNorm: boolean): number {
  const { polynomials, invariant, blockOf } = problem;
  const roots = polynomials.map((f) => (isNorm ? fujiwaraBound : greatestSlope)(f.map(size), 0));
  const terms = invariant.map(({ coefficient, exponents }) =>
    exponents.reduce((sum, e, v) => sum + e * roots[blockOf[v]], size(coefficient)),
  );
  return greatest(terms) + (isNorm ? Math.log2(Math.max(1, invariant.length)) : 0);
}

/**
 * A bound for the bits of the integers in a resolvent, checked against the limits. `log2Norm` measures the sum of the
 * absolute values of the integers in a coefficient, which bounds it wherever the parameters have modulus 1.
 */
export function resolventBits<C>(problem: NormalProblem<C>, log2Norm: (c: C) => number, control?: Control): number {
  // The coefficients of a product of d factors y - v sum to at most (1 + |v|)^d. The margin covers rounding.
  const bits = problem.degree * (1 + valueSize(problem, log2Norm, true)) * (1 + 2 ** -20) + 1;
  checkLimit('numberBits', bits, 'the bound for the bits of a coefficient', control?.limits);
  checkLimit('polynomialBits', (bits * problem.degree) / 2, 'the bound for the bits of the resolvent', control?.limits);
  return bits;
}
