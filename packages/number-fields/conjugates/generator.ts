import { denseDerivative, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { type Fixed, product, rescale, sum } from '../../../domains/complex/fixed-point.ts';
import { identity, type Permutation } from '../../../domains/groups/permutation.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { integerPolynomial, logSeparation } from '../../galois/numerical/integer-polynomial.ts';
import { type ConjugateNumbers, correctTo, MEASURING_BITS, logBound } from './conjugates.ts';

/** Whether the values are proven distinct at this precision. */
export const areDistinct = (values: ConjugateNumbers, bits: number = MEASURING_BITS): boolean =>
  logSeparation(correctTo(values, bits), bits) > -Infinity;

/** An algebraic integer θ whose conjugates are distinct, so that it generates the field whose embeddings number them. */
export class FieldGenerator {
  readonly conjugates: ConjugateNumbers;
  /** How complex conjugation permutes the embeddings. */
  readonly conjugation: Permutation;
  /** The minimal polynomial F. */
  readonly polynomial: Dense<bigint>;
  readonly derivative: Dense<bigint>;
  readonly degree: number;
  /** log2 of a bound on the conjugates. */
  readonly logRoot: number;
  readonly control: Control | undefined;

  constructor(conjugates: ConjugateNumbers, conjugation: Permutation, control?: Control, polynomial?: Dense<bigint>) {
    [this.conjugates, this.conjugation, this.control] = [conjugates, conjugation, control];
    [this.degree, this.logRoot] = [conjugates.length, logBound(conjugates)];
    this.polynomial =
      polynomial ?? integerPolynomial({ conjugation, at: (bits) => correctTo(conjugates, bits) }, control);
    this.derivative = denseDerivative(Integer, this.polynomial);
  }

  /** Another generator of the same field. */
  replacedBy(conjugates: ConjugateNumbers, polynomial?: Dense<bigint>): FieldGenerator {
    return new FieldGenerator(conjugates, this.conjugation, this.control, polynomial);
  }

  /** For algebraic integers v, the integer polynomials N with v = N(θ)/F'(θ). N/F is Σ Tr(v·θ^k)/y^(k+1) (Euler). */
  numerators(elements: readonly ConjugateNumbers[]): Dense<bigint>[] {
    const F = this.polynomial;
    const polynomialPart = (traces: bigint[]): bigint[] => traces.map((_, j) => Integer.dot(F.slice(j + 1), traces));
    return this.#traces(elements).map((traces) => trimmed(Integer, polynomialPart(traces)));
  }

  /** Tr(v·θ^k) for each v, and each k below the degree. */
  #traces(elements: readonly ConjugateNumbers[]): bigint[][] {
    const { degree: n, conjugation } = this;
    // Scaled into the unit disc, a power of θ is off by less than 4n units, and a trace by less than n(4n + 8).
    const [s, guard] = [Math.ceil(this.logRoot), Math.ceil(Math.log2(n * (4 * n + 8))) + 3];
    const t = Math.ceil(Math.max(...elements.map(logBound)));
    const bits = n * s + t + guard;
    const kept = identity(n).filter((i) => conjugation[i] >= i);
    const theta = correctTo(
      kept.map((i) => this.conjugates[i]),
      bits - s,
    );
    // An element of a subfield takes each of its values many times, and is multiplied once for each.
    const fibres = elements.map((v) =>
      [...groupedBy(kept.keys(), (place) => v[kept[place]])].map(([z, places]) => ({
        value: correctTo([z], bits - t)[0],
        places,
      })),
    );
    const traces = elements.map((): bigint[] => []);
    let powers: Fixed[] = kept.map(() => ({ re: 1n << BigInt(bits), im: 0n }));
    for (let k = 0; k < n; k++) {
      checkpoint(this.control, 'traces', k, n);
      const dropped = BigInt((k - n) * s);
      const short = powers.map((z, place) => {
        const { re, im } = rescale(z, dropped);
        return conjugation[kept[place]] === kept[place] ? { re, im: 0n } : { re: 2n * re, im: 2n * im };
      });
      const shift = BigInt(k * s + t + 2 * guard);
      fibres.forEach((fibre, e) => {
        let trace = 1n << (shift - 1n);
        for (const { value, places } of fibre) {
          const { re, im } = places.map((place) => short[place]).reduce(sum);
          trace += re * (value.re << dropped) - im * (value.im << dropped);
        }
        traces[e].push(trace >> shift);
      });
      powers = powers.map((z, place) => product(z, theta[place], BigInt(bits)));
    }
    return traces;
  }
}
