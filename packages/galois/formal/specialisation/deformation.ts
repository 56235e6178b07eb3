// The value of a symmetric polynomial at the roots of f, from the coefficients alone and with no expansion.
//
// The polynomial g + s (f - g), for g = x (x - 1) ⋯ (x - n + 1), splits over the power series in s. A symmetric
// polynomial of degree at most D in each variable has degree at most D in the coefficients, and so in s. Computing it
// modulo s^(D + 1) therefore gives it exactly, and s = 1 gives its value for f. The series themselves are never summed.
import { denseDerivative, denseProduct, trimmed } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { polynomialWithRoots } from '../../../../categories/polynomials/horner.ts';
import { kroneckerProduct, longest } from '../../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { isWordField } from '../../../../domains/modular/zmodp.ts';
import { factorial } from '../../../../domains/numbers/integer-arithmetic.ts';
import { type PowerSeriesRing, TruncatedPowerSeries } from '../../../../domains/polynomials/truncated-power-series.ts';
import type { Invariant } from '../../../groups/invariant.ts';
import type { WorkingPlace } from './places.ts';

/** Power series in which polynomials of degree up to `width` are deformed, with the s that gives them back. */
export class Deformation<C> {
  readonly series: PowerSeriesRing<C>;
  readonly #field: Field<C>;
  /** With this multiple of s, which every g'(i)^2 divides, the series have no denominators. */
  readonly #stretch: C;
  /** The powers of the inverse of the stretch. */
  readonly #powers: C[];

  constructor(K: Field<C>, width: number, degree: number) {
    const S = TruncatedPowerSeries(K, degree + 1);
    const sum = isWordField(K) ? (terms: readonly Dense<C>[]) => S.fromCoefficients(wordSum<C>(K, terms)) : S.sum;
    this.series = { ...S, sum, polynomialProduct: (p, q) => kroneckerProduct(K, p, q).map(S.fromCoefficients) };
    this.#field = K;
    this.#stretch = K.fromInteger(factorial(width - 1) ** 2n);
    this.#powers = [K.one];
    for (const end = K.inverse(this.#stretch); this.#powers.length <= degree;) {
      this.#powers.push(K.mul(end, this.#powers.at(-1)!));
    }
  }

  /** The roots of g + s (f - g), for a monic `f` over the series. */
  split(f: Dense<Dense<C>>): Dense<C>[] {
    const [K, S] = [this.#field, this.series];
    const starts = f.slice(1).map((_, i) => K.fromInteger(BigInt(i)));
    const g = polynomialWithRoots(K, starts).map(S.embed);
    const family = g.map((c, k) => S.add(c, S.mul([K.zero, this.#stretch], S.sub(f[k], c))));
    const slope = denseDerivative(S, family);
    const value = (p: Dense<Dense<C>>, x: Dense<C>, known: number): Dense<C> =>
      p.reduceRight((sum, c) => S.add(denseProduct(K, sum, x, known), trimmed(K, c.slice(0, known))));
    const precisions = [S.precision];
    while (precisions[0] > 1) precisions.unshift(Math.ceil(precisions[0] / 2));
    // Newton's iteration, for a root and for the inverse of the slope there, which is one step behind.
    return starts.map((start) => {
      let x = S.embed(start);
      let inverse = S.embed(K.inverse(value(slope, x, 1)[0]));
      precisions.slice(1).forEach((next, i) => {
        const known = precisions[i];
        const error = S.sub(S.one, denseProduct(K, inverse, value(slope, x, known), known));
        inverse = S.add(inverse, denseProduct(K, inverse, error, known));
        x = S.sub(x, denseProduct(K, value(family, x, next), inverse, next));
      });
      return x;
    });
  }

  /** The map that multiplies a series by `weight` and puts s = 1. It is linear, so it costs one dot product. */
  specialising(weight: Dense<C>): (a: Dense<C>) => C {
    const [K, powers] = [this.#field, this.#powers];
    let total = K.zero;
    const partial = powers.map((power, i) => (total = K.add(total, K.mul(power, weight[i] ?? K.zero))));
    const row = powers.map((power, j) => K.mul(power, partial.at(-1 - j)!));
    return (a) => K.dot(a, a.length === row.length ? row : row.slice(0, a.length));
  }
}

/** An invariant has hundreds of terms, and their residues add up exactly in doubles. */
function wordSum<C>(K: Field<C>, terms: readonly Dense<C>[]): C[] {
  const [total, p] = [new Float64Array(longest(terms)), Number(K.characteristic)];
  for (const term of terms as readonly Dense<number>[]) for (let i = 0; i < term.length; i++) total[i] += term[i];
  const residues: number[] = [];
  for (let i = 0; i < total.length; i++) residues.push((total[i] - Math.floor(total[i] / p) * p) | 0);
  return residues as C[];
}

/** Stand-ins for some of the roots, at which the invariants of a group of those roots are polynomials in s. */
export interface DeformedRoots<C> {
  /** The number of roots. */
  readonly size: number;
  /** The greatest degree of a polynomial that it splits. */
  readonly width: number;
  /** A bound for the degree in s of an invariant of that group, from its degrees in each of the roots and in all. */
  degree(partial: number, total: number): number;
  variables(deformation: Deformation<unknown>, place: WorkingPlace<C>): Dense<unknown>[] | undefined;
}

/** The family for the symmetric group on the roots of a monic `f`. */
export function symmetricFamily<C>(f: Dense<C>): DeformedRoots<C> {
  return {
    size: f.length - 1,
    width: f.length - 1,
    degree: (partial) => partial,
    variables: (deformation, { image }) => deformation.split(f.map(image).map(deformation.series.embed)),
  };
}

/** The greatest degrees of an invariant in any one variable, and in all, among the variables from `start` to `end`. */
export function degreesIn({ terms }: Invariant, start: number, end: number): [partial: number, total: number] {
  let [partial, total] = [0, 0];
  for (const forms of terms) {
    for (let i = start; i < end; i++) partial = Math.max(partial, forms.filter((form) => form[i] !== 0).length);
    total = Math.max(total, forms.filter((form) => form.slice(start, end).some((c) => c !== 0)).length);
  }
  return [partial, total];
}
