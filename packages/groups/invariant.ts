import type { Arithmetic } from '../../categories/rings/arithmetic.ts';
import { FiniteField } from '../../domains/extensions/finite-field.ts';
import { Orbit } from '../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { compose, type Permutation } from '../../domains/groups/permutation.ts';
import { ZmodP } from '../../domains/modular/zmodp.ts';
import { seededRandom } from '../../foundation/random.ts';
import type { Program } from './layers/families.ts';
import { formatProduct, FormProducts, formValue, type LinearForm } from './linear-forms.ts';

/** A polynomial in x1, x2, … with integer coefficients, kept unexpanded as a sum of products of linear forms. */
export class Invariant {
  readonly terms: readonly (readonly LinearForm[])[];

  constructor(terms: readonly (readonly LinearForm[])[]) {
    this.terms = terms;
  }

  /** The sum of the orbit under `H` of the product of the forms in `seed`. */
  static orbitSum(H: PermutationGroup, seed: readonly LinearForm[]): Invariant {
    const products = new FormProducts();
    return new Invariant(Orbit.of(H, products.product(seed), products).values.map((term) => products.factorsOf(term)));
  }

  /** The greatest degree of a term. */
  get degree(): number {
    return this.terms.reduce((most, { length }) => Math.max(most, length), 0);
  }

  /** The value at x1 = point[0], x2 = point[1], … in the ring R. At its variables, this expands the invariant. */
  evaluate<T>(R: Arithmetic<T>, point: readonly T[]): T {
    const product = (factors: readonly LinearForm[]): T =>
      factors.reduce((p, form) => R.mul(p, formValue(R, form, point)), R.one);
    return this.terms.reduce((total, factors) => R.add(total, product(factors)), R.zero);
  }

  /** A value of σ·invariant, at a fixed point modulo a prime. Where two of these differ, the polynomials do. */
  fingerprint(sigma: Permutation): number {
    return this.evaluate(RESIDUES, compose(samplePoint(sigma.length), sigma));
  }

  /** The sum, with its products unexpanded. */
  toString(): string {
    return this.terms.map(formatProduct).join(' + ') || '0';
  }
}

/** The greatest prime whose squares are exact in a double. */
const PRIME = 94906249;

/** A fixed point with residues for coordinates, at which different polynomials are likely to differ. */
export function samplePoint(degree: number): number[] {
  const random = seededRandom();
  return Array.from({ length: degree }, () => random.below(PRIME));
}

/** The arithmetic of those residues. */
export const RESIDUES: Arithmetic<number> = {
  zero: 0,
  one: 1,
  add: (a, b) => (a + b) % PRIME,
  sub: (a, b) => (a + PRIME - b) % PRIME,
  mul: (a, b) => (a * b) % PRIME,
};

/** Whether the outputs of a program differ at a sample point, in a field of this characteristic and of about that size. */
export function areDistinctPolynomials(program: Program, variables: number, characteristic: bigint): boolean {
  const point = samplePoint(variables);
  const allDiffer = (keys: readonly unknown[]): boolean => new Set(keys).size === keys.length;
  // A difference of two outputs has no coefficient that so large a prime would divide.
  if (characteristic === 0n || characteristic >= PRIME) return allDiffer(program(RESIDUES, (i) => point[i]));
  const p = Number(characteristic);
  const K = FiniteField(ZmodP(p), Math.ceil(Math.log(PRIME) / Math.log(p)));
  const elements = point.map((n, i) => K.elementAt((BigInt(n) * BigInt(PRIME + i)) % K.size));
  return allDiffer(program(K, (i) => elements[i]).map(K.indexOf));
}
