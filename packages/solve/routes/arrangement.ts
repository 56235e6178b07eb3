import { type Ball, type ComplexBalls, mayBeEqual } from '../../../domains/complex/ball.ts';
import type { ComplexNumber } from '../../../domains/complex/complex-number.ts';
import { compose } from '../../../domains/groups/permutation.ts';
import { imagesUnder } from '../../../foundation/combinatorics/orbit-search.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { ballValue } from '../points.ts';
import { formsOf } from '../symmetry/coordinates.ts';
import type { Point, SymmetricSystem } from '../system.ts';

/** A root of a coordinate polynomial, with the forms that may take it as their value. */
export interface CoordinateRoot {
  readonly value: ComplexNumber;
  readonly multiplicity: number;
  readonly positions: readonly number[];
}

/** For each form of the group, the number of the root that is its value. */
type Arrangement = readonly number[];

function rearrangements({ group }: SymmetricSystem, start: Arrangement, control?: Control): Map<string, Arrangement> {
  const checkSize = (size: number): void =>
    checkLimit('groupOrder', size, 'the number of solutions in an orbit', control?.limits);
  const images = imagesUnder(group.generators, start, (g, arrangement) => compose(arrangement, g), String, checkSize);
  return new Map(images.map((image) => [image.join(), image]));
}

/**
 * Step vii of Colin's algorithm: the one orbit of arrangements of the roots that `mayFit` cannot rule out, which is
 * known to exist. There is no answer while the balls are too wide to rule out the others.
 */
export function arrange(
  system: SymmetricSystem,
  B: ComplexBalls,
  roots: readonly CoordinateRoot[],
  mayFit: (point: readonly Ball[]) => boolean,
  control?: Control,
): Point[] | undefined {
  const { dimension: n, permutations } = system.group;
  const forms = formsOf(system);
  const balls = roots.map(({ value }) => value(B.bits));
  const left = roots.map(({ multiplicity }) => multiplicity);
  // The variables are placed in turn, and each other form as soon as they fix its value.
  const lastVariable = forms.map((form) => system.ring.variablesOf(form).at(-1)!);
  const order = [...forms.keys()].sort((a, b) => lastVariable[a] - lastVariable[b] || a - b);
  const chosen: number[] = [];
  const point = (): Ball[] => Array.from({ length: n }, (_, v) => balls[chosen[v]]);
  // Each orbit has a member where every base point of the stabilizer chain has the least root of its basic orbit.
  const { levels } = permutations.chain;
  const isOrderly = (): boolean => levels.every((level) => !level.orbit.some((q) => chosen[q] < chosen[level.point]));
  let orbit: Map<string, Arrangement> | undefined;

  /** False once a second orbit survives. */
  function search(depth: number): boolean {
    if (depth === order.length) {
      checkpoint(control, 'arranging the coordinates');
      if (!mayFit(point())) return true;
      orbit ??= rearrangements(system, [...chosen], control);
      return orbit.has(chosen.join());
    }
    const form = order[depth];
    const forced = form < n ? undefined : ballValue(B, forms[form], point());
    return roots.every(({ positions }, r) => {
      if (left[r] === 0 || !positions.includes(form) || (forced && !mayBeEqual(forced, balls[r]))) return true;
      [chosen[form], left[r]] = [r, left[r] - 1];
      const isUnique = !isOrderly() || search(depth + 1);
      [chosen[form], left[r]] = [NaN, left[r] + 1];
      return isUnique;
    });
  }

  if (!search(0)) return undefined;
  return [...orbit!.values()].map((arrangement) => arrangement.slice(0, n).map((r) => roots[r].value));
}
