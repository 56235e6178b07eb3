// Parker's MeatAxe, with the test of irreducibility by Norton, Holt and Rees.
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { matrixCharacteristicPolynomial } from '../../../domains/matrices/characteristic-polynomial.ts';
import {
  type Matrix,
  matrixProduct,
  matrixTimesVector,
  scalarMatrix,
  transpose,
} from '../../../domains/matrices/matrix.ts';
import type { Random } from '../../../foundation/random.ts';
import { factorOverFiniteField } from '../../factor/modular/factor-modular.ts';
import { EchelonForm } from '../../linear/echelon-form.ts';
import { nullSpace } from '../../linear/linear-systems.ts';

/** A prime field whose elements are the numbers below its characteristic. */
export type SmallPrimeField = FiniteFieldCategory<number>;

/** A module of a group over a prime field: for each generator, one at least, its matrix on columns. */
export type GroupModule = readonly Matrix<number>[];

/** The dimension of a module. */
export const dimensionOf = (V: GroupModule): number => V[0].length;

/** A basis of the submodule that a non-zero vector generates. */
function spin(K: SmallPrimeField, V: GroupModule, vector: readonly number[]): Matrix<number> {
  const span = new EchelonForm(K);
  span.insert(vector);
  const basis = [vector];
  for (let i = 0; i < basis.length && basis.length < vector.length; i++) {
    for (const A of V) {
      const image = matrixTimesVector(K, A, basis[i]);
      const dependence = span.insert(image);
      if (!dependence) basis.push(image);
    }
  }
  return basis;
}

/** A basis of a submodule other than 0 and V. There is none only if V is proven irreducible. */
function properSubmodule(K: SmallPrimeField, V: GroupModule, random: Random): Matrix<number> | undefined {
  const d = dimensionOf(V);
  if (d === 1) return undefined;
  const words = [...V];
  const pick = (): Matrix<number> => words[random.below(words.length)];
  const plusMultiple = (A: Matrix<number>, c: number, B: Matrix<number>): Matrix<number> =>
    A.map((row, i) => row.map((entry, j) => K.add(entry, K.mul(c, B[i][j]))));
  const [zero, one] = [K.zero, K.one].map((c) => scalarMatrix(K, d, c));
  for (;;) {
    words.push(matrixProduct(K, pick(), pick()));
    const A = words.reduce((sum, word) => plusMultiple(sum, random.below(Number(K.characteristic)), word), zero);
    for (const { factor } of factorOverFiniteField(K, matrixCharacteristicPolynomial(K, A)).factors) {
      const singular = factor.slice(0, -1).reduceRight((B, c, k) => {
        return plusMultiple(k === factor.length - 2 ? A : matrixProduct(K, B, A), c, one);
      }, one);
      const kernel = nullSpace(K, singular);
      const spanned = spin(K, V, kernel[0]);
      if (spanned.length < d) return spanned;
      if (kernel.length >= factor.length) continue;
      // The kernel is one line over the factor's field. So a submodule holds it, or else its annihilator holds the dual one.
      const dual = spin(K, V.map(transpose), nullSpace(K, transpose(singular))[0]);
      return dual.length < d ? nullSpace(K, dual) : undefined;
    }
  }
}

/** The sum of some vectors of a given length, each times its weight. */
export function linearCombination(
  K: SmallPrimeField,
  weights: readonly number[],
  vectors: Matrix<number>,
  length: number,
): number[] {
  return Array.from({ length }, (_, j) =>
    K.dot(
      weights,
      vectors.map((vector) => vector[j]),
    ),
  );
}

/** A composition factor, with vectors that are a basis of it modulo the factors below. */
export interface ModuleFactor {
  readonly module: GroupModule;
  readonly vectors: Matrix<number>;
}

/** A composition series of V, from the bottom up. */
export function compositionSeries(K: SmallPrimeField, V: GroupModule, random: Random): ModuleFactor[] {
  const d = dimensionOf(V);
  const [subspace, one] = [properSubmodule(K, V, random), scalarMatrix(K, d, K.one)];
  if (!subspace) return [{ module: V, vectors: one }];
  const span = new EchelonForm(K);
  const basis = [...subspace, ...one].filter((vector) => !span.insert(vector));
  const adapted = V.map((A) => transpose(basis.map((vector) => span.express(matrixTimesVector(K, A, vector))!)));
  const seriesOf = (from: number, to: number): ModuleFactor[] => {
    const section = adapted.map((A) => A.slice(from, to).map((row) => row.slice(from, to)));
    return compositionSeries(K, section, random).map(({ module, vectors }) => ({
      module,
      vectors: matrixProduct(K, vectors, basis.slice(from, to)),
    }));
  };
  return [...seriesOf(0, subspace.length), ...seriesOf(subspace.length, d)];
}

/** The composition factors of V, with their repetitions. */
export function constituents(K: SmallPrimeField, V: GroupModule, random: Random): GroupModule[] {
  return compositionSeries(K, V, random).map(({ module }) => module);
}

/** A basis of the linear maps from V to W that commute with the group. */
export function moduleHomomorphisms(K: SmallPrimeField, V: GroupModule, W: GroupModule): Matrix<number>[] {
  const [v, w] = [dimensionOf(V), dimensionOf(W)];
  // The entry (i, j) of X·A - B·X, as a form in the entries of X.
  const equation = (A: Matrix<number>, B: Matrix<number>, i: number, j: number): number[] => {
    const row = Array<number>(v * w).fill(K.zero);
    for (let k = 0; k < v; k++) row[i * v + k] = A[k][j];
    for (let k = 0; k < w; k++) row[k * v + j] = K.sub(row[k * v + j], B[i][k]);
    return row;
  };
  const equations = V.flatMap((A, g) => W[g].flatMap((_, i) => A.map((_, j) => equation(A, W[g], i, j))));
  return nullSpace(K, equations).map((X) => W[0].map((_, i) => X.slice(i * v, (i + 1) * v)));
}

/** One composition factor of V from each isomorphism class, by dimension. */
export function distinctConstituents(K: SmallPrimeField, V: GroupModule, random: Random): GroupModule[] {
  const isomorphic = (A: GroupModule, B: GroupModule): boolean =>
    dimensionOf(A) === dimensionOf(B) && (String(A) === String(B) || moduleHomomorphisms(K, A, B).length > 0);
  const distinct: GroupModule[] = [];
  for (const W of constituents(K, V, random)) if (!distinct.some((known) => isomorphic(known, W))) distinct.push(W);
  return distinct.sort((A, B) => dimensionOf(A) - dimensionOf(B));
}
