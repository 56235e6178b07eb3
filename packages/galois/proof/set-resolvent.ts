import type { Dense } from '../../../categories/rings/capabilities.ts';
import { type Fixed, log2Modulus, log2Sum } from '../../../domains/complex/fixed-point.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import type { OrbitSum } from '../../groups/orbit-sum.ts';
import { fractionalParts, productValues, sumValues } from '../numerical/form-values.ts';
import {
  type Conjugates,
  integerPolynomial,
  integerPolynomialNear,
  logSeparation,
  rootsAmong,
} from '../numerical/integer-polynomial.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';

/**
 * The polynomial R whose roots are the sums of the roots over each set in an orbit of G. It has integer coefficients,
 * and far fewer roots than there are cosets. It is multiplied out only if it has to be factored.
 */
export class SetResolvent {
  /** How complex conjugation permutes the sets. */
  readonly conjugation: Permutation;
  readonly #sets: OrbitSum;
  readonly #roots: NumberedRoots;
  readonly #control: Control | undefined;
  /** log2 of a bound, at least 1, on the sums, and of a lower bound on their distances. */
  readonly #logBound: number;
  readonly #logSeparation: number;

  constructor(sets: OrbitSum, roots: NumberedRoots, bits: number, control?: Control) {
    [this.#sets, this.#roots, this.#control] = [sets, roots, control];
    this.conjugation = sets.orbit.induced(roots.conjugation);
    const sums = sumValues(roots, sets.products.forms, sets.orbit.values, bits);
    this.#logBound = sums.reduce((most, z) => Math.max(most, log2Sum(log2Modulus(z), 1) - bits), 0);
    this.#logSeparation = logSeparation(sums, bits);
  }

  /** Whether the sums are seen to be distinct. Everything below needs that. */
  get isSquareFree(): boolean {
    return this.#logSeparation > -Infinity;
  }

  /** The fractional part of the product of the roots in each set. A family that the Galois group keeps sums to 0. */
  weights(bits: number): Int32Array {
    const { products, orbit } = this.#sets;
    return fractionalParts(productValues(this.#roots, products.forms, orbit.values, bits));
  }

  /**
   * Proves or refutes that the Galois group keeps a family of d sets, and gives the precision of a proof.
   *
   * Let P have the family's sums as roots, and let ρ bound all N sums. Let the monic integer polynomial Q be within
   * η < 1 of P on the disc of radius ρ + 1, which then holds its roots (Rouché). At each of them, |R| ≤ η(2ρ + 1)^(N - d).
   * If that is below 1, each irreducible factor of Q has resultant 0 with R, so the roots of Q are sums. If also η is
   * below the d-th power of the least distance between sums, they are the family's and no others. So P = Q.
   */
  proveStable(family: readonly number[]): number | undefined {
    const [d, N] = [family.length, this.conjugation.length];
    const logCofactor = (N - d) * log2Sum(this.#logBound + 1, 0);
    const logError = Math.floor(-Math.max(logCofactor, -d * this.#logSeparation, 0)) - 1;
    const logRadius = log2Sum(this.#logBound, 0);
    return integerPolynomialNear(this.#sums(family), { logRadius, logError }, this.#control) && -logError;
  }

  /** The orbits of the Galois group on the sets, as a colour for each, from the irreducible factors of R. */
  orbitColours(factorize: (f: Dense<bigint>) => readonly Dense<bigint>[]): number[] {
    let left = [...this.conjugation.keys()];
    const R = integerPolynomial(this.#sums(left), this.#control);
    const factors = factorize(R).toSorted((a, b) => a.length - b.length);
    const colours = left.map(() => factors.length - 1);
    factors.slice(0, -1).forEach((factor, colour) => {
      checkpoint(this.#control, 'matching factors with sets of roots', colour, factors.length);
      for (const i of rootsAmong(factor, left, (among, bits) => this.#sums(among).at(bits))) colours[i] = colour;
      left = left.filter((i) => colours[i] !== colour);
    });
    return colours;
  }

  #sums(family: readonly number[]): Conjugates {
    const { products, orbit } = this.#sets;
    const places = new Map(family.map((i, place) => [i, place]));
    const sets = family.map((i) => orbit.values[i]);
    return {
      conjugation: family.map((i) => places.get(this.conjugation[i]) ?? -1),
      at: (bits): Fixed[] => sumValues(this.#roots, products.forms, sets, bits),
    };
  }
}
