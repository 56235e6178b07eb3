// Which monomials in the parameters a resolvent can have.
import type { Term } from '../../../categories/polynomials/monomials.ts';
import type { FlatResolvent } from '../../../domains/modular/resolvent-images.ts';
import { newtonSlopes } from '../../../domains/numbers/newton-polygon.ts';

/** An integer polynomial in the parameters. */
export type IntegerTerms = readonly Term<bigint>[];

/** The degree of a monomial, when each parameter has a weight. */
export function weightedDegree(exponents: readonly number[], weights: readonly number[]): number {
  return exponents.reduce((sum, e, j) => sum + e * weights[j], 0);
}

/** The weights that parameters have when a root has weight 1, as in x^n + a·x + b, and else a guess. Any are sound. */
export function naturalWeights({ polynomials }: FlatResolvent<IntegerTerms>, parameters: number): number[] {
  const weights = new Array<number>(parameters).fill(Infinity);
  for (const f of polynomials) {
    f.forEach((coefficient, k) => {
      for (const { exponents } of coefficient) {
        exponents.forEach((e, j) => {
          if (e > 0) weights[j] = Math.min(weights[j], Math.ceil((f.length - 1 - k) / e));
        });
      }
    });
  }
  return weights.map((weight) => (weight < Infinity ? weight : 1));
}

/** The weight of the invariant, if it and the polynomials are homogeneous. Coefficient k then has k times that weight. */
export function homogeneousWeight(flat: FlatResolvent<IntegerTerms>, weights: readonly number[]): number | undefined {
  const weightsIn = (c: IntegerTerms): number[] => c.map(({ exponents }) => weightedDegree(exponents, weights));
  const isHomogeneous = flat.polynomials.every((f) =>
    f.every((c, k) => weightsIn(c).every((w) => w === f.length - 1 - k)),
  );
  const found = new Set(
    flat.coefficients.flatMap((c, t) => weightsIn(c).map((w) => w + monomialSize(flat, flat.conjugates[t], () => 1))),
  );
  return isHomogeneous && found.size === 1 ? [...found][0] : undefined;
}

/**
 * A bound for the weighted degree of every coefficient. Degree is a valuation, so the degrees of the roots are the
 * slopes of the Newton polygon, and a sum has at most the degree of its greatest term.
 */
export function degreeBound(flat: FlatResolvent<IntegerTerms>, weights: readonly number[]): number {
  const degreeOf = (c: IntegerTerms): number =>
    c.reduce((most, { exponents }) => Math.max(most, weightedDegree(exponents, weights)), -Infinity);
  const roots = flat.polynomials.flatMap((f) => {
    const slopes = newtonSlopes(f.map(degreeOf));
    return f.slice(1).map((_, i) => slopes[i] ?? -Infinity);
  });
  const monomials = flat.starts.slice(1).map((_, m) => monomialSize(flat, m, (v) => roots[v]));
  const coefficients = flat.coefficients.map(degreeOf);
  let total = 0;
  for (let c = 0; c < flat.conjugates.length; c += coefficients.length) {
    total += coefficients.reduce((most, degree, t) => Math.max(most, degree + monomials[flat.conjugates[c + t]]), 0);
  }
  // The bound is fractional, so a margin for rounding errors seldom costs a degree.
  return Math.floor(flat.power * total * (1 + 1e-9) + 1e-3);
}

function monomialSize(
  { starts, factors }: FlatResolvent<unknown>,
  m: number,
  sizeOfRoot: (v: number) => number,
): number {
  let size = 0;
  for (let i = starts[m]; i < starts[m + 1]; i += 2) size += sizeOfRoot(factors[i]) * factors[i + 1];
  return size;
}
