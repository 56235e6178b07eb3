import type { Arithmetic } from '../../../categories/rings/arithmetic.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity, type Permutation, sideBySide } from '../../../domains/groups/permutation.ts';
import type { PermutedFamily, PointValues } from './families.ts';

/** The same group, acting also on further points as `permute` says. */
export function withPoints(G: PermutationGroup, size: number, permute: PermutedFamily['permute']): PermutationGroup {
  const generators = G.generators.map((g) => sideBySide([g, permute(g)]));
  return new PermutationGroup(G.degree + size, generators, G.order);
}

/** The same group on its first points, on which it must act faithfully. */
export function onFirstPoints(G: PermutationGroup, degree: number): PermutationGroup {
  const generators = G.generators.map((g) => g.slice(0, degree));
  return new PermutationGroup(degree, generators, G.order);
}

/** A group on some variables and on derived points, each a polynomial in the points before it. */
export class PointTower {
  /** The group on all the points. It may be replaced by a subgroup. */
  group: PermutationGroup;
  /** The number of the first points, which are the variables. */
  readonly variables: number;
  readonly #families: { readonly start: number; readonly family: PermutedFamily }[] = [];

  constructor(group: PermutationGroup) {
    this.group = group;
    this.variables = group.degree;
  }

  /** Makes points of a family that the group permutes, and returns them. */
  append(family: PermutedFamily): number[] {
    const start = this.group.degree;
    this.#families.push({ start, family });
    this.group = withPoints(this.group, family.size, family.permute);
    return identity(family.size).map((i) => start + i);
  }

  /** The element of the group that permutes the variables as `g` does. */
  extend(g: Permutation): Permutation {
    return this.#families.reduce((known, { family }) => sideBySide([known, family.permute(known)]), g);
  }

  /** The values at all points, from those of the variables. Each is computed once, when it is asked for. */
  values<T>(R: Arithmetic<T>, variables: PointValues<T>): PointValues<T> {
    const known: T[] = [];
    const members: PointValues<T>[] = [];
    const derived = (point: number): T => {
      const k = this.#families.findLastIndex((own) => own.start <= point);
      const { start, family } = this.#families[k];
      return (members[k] ??= family.values(R, at))(point - start);
    };
    const at: PointValues<T> = (point) =>
      point < this.variables ? variables(point) : (known[point] ??= derived(point));
    return at;
  }
}
