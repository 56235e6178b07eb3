import { PermutationGroup } from '../../../../domains/groups/permutation-group.ts';
import { identity, type Permutation } from '../../../../domains/groups/permutation.ts';
import type { DenseTriangularQuotient, Vector } from '../../../../domains/triangular/dense-quotient.ts';

/** Whether the relation of variable number `images.length - 1` still holds with these variables put in. */
export function keepsRelation<C>(A: DenseTriangularQuotient<C>, images: readonly number[]): boolean {
  const { levels } = A;
  const polynomial = (v: number, coefficients: readonly Vector<C>[]): Vector<C> =>
    A.evaluate(
      coefficients.map((c) => value(v, c)),
      images[v],
    );
  const value = (height: number, a: Vector<C>): Vector<C> =>
    height === 0 || a.every(A.base.isZero) ? A.embed(a[0]) : polynomial(height - 1, levels[height].coefficients(a));
  return A.isZero(polynomial(images.length - 1, levels[images.length].modulus));
}

/**
 * The permutations that keep the ideal of relations, which form the Galois group (Colin, Proposition 7.2). Images that
 * keep the first relations always extend to one of them, so the search never turns back.
 */
export const decompositionGroup = <C>(A: DenseTriangularQuotient<C>): PermutationGroup =>
  byLeastGenerators(A.degrees, (images) => keepsRelation(A, images));

/** A group by its least strong generators, from its basic orbits' lengths and a test of the images of the first points. */
export function byLeastGenerators(
  degrees: readonly number[],
  canBegin: (images: readonly number[]) => boolean,
): PermutationGroup {
  const n = degrees.length;
  const generators: Permutation[] = [];
  const extend = (images: number[], allowed: (image: number) => boolean): void => {
    images.push(identity(n).find((v) => !images.includes(v) && allowed(v) && canBegin([...images, v]))!);
  };
  for (let v = n - 1; v >= 0; v--) {
    for (;;) {
      const orbit = new PermutationGroup(n, generators).orbit(v);
      if (orbit.length === degrees[v]) break;
      const images = [...identity(v)];
      extend(images, (image) => !orbit.includes(image));
      while (images.length < n) extend(images, () => true);
      generators.push(images);
    }
  }
  return new PermutationGroup(n, generators);
}
