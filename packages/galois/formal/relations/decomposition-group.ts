import { PermutationGroup } from '../../../../domains/groups/permutation-group.ts';
import { identity, type Permutation } from '../../../../domains/groups/permutation.ts';
import type { Tower, Vector } from '../specialisation/tower.ts';

/** Whether the relation of variable number `images.length - 1` still holds with these variables put in. */
export function keepsRelation<C>(tower: Tower<C>, images: readonly number[]): boolean {
  const { ring } = tower;
  const horner = (level: Tower<C>, coefficients: readonly Vector<C>[]): Vector<C> =>
    coefficients
      .map((c) => value(level.below, c))
      .reduceRight((sum, c) => ring.add(tower.times(sum, images[level.height - 1]), c));
  const value = (level: Tower<C>, a: Vector<C>): Vector<C> =>
    level.height === 0 || a.every(tower.field.isZero) ? tower.embed([a[0]]) : horner(level, level.coefficients(a));
  const level = tower.levels[images.length];
  return ring.isZero(horner(level, level.modulus));
}

/**
 * The permutations that keep the ideal of relations, which form the Galois group (Colin, Proposition 7.2). Images that
 * keep the first relations always extend to one of them, so the search never turns back.
 */
export function decompositionGroup<C>(tower: Tower<C>): PermutationGroup {
  const n = tower.height;
  const generators: Permutation[] = [];
  const extend = (images: number[], allowed: (image: number) => boolean): void => {
    images.push(identity(n).find((v) => !images.includes(v) && allowed(v) && keepsRelation(tower, [...images, v]))!);
  };
  for (let v = n - 1; v >= 0; v--) {
    for (;;) {
      const orbit = new PermutationGroup(n, generators).orbit(v);
      if (orbit.length === tower.levels[v + 1].degree) break;
      const images = [...identity(v)];
      extend(images, (image) => !orbit.includes(image));
      while (images.length < n) extend(images, () => true);
      generators.push(images);
    }
  }
  return new PermutationGroup(n, generators);
}
