import type { ComplexBalls } from '../../../domains/complex/ball.ts';
import { withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import { imagesUnder } from '../../../foundation/combinatorics/orbit-search.ts';
import type { Control } from '../../../foundation/control.ts';
import { ballValue, enclose, locator, ROUGH_BITS } from '../points.ts';
import { formsOf } from '../symmetry/coordinates.ts';
import type { ConjugateOrbits, Point, SymmetricSystem } from '../system.ts';

/** Solutions whose orbits are all conjugate over Q, with the bounds on the poles of those orbits. */
export interface Component {
  readonly points: readonly Point[];
  readonly denominators: readonly bigint[];
}

/** How each generator permutes the solutions. An image is a solution, so ruling out the others identifies it. */
function actionOn(system: SymmetricSystem, points: readonly Point[], control?: Control): number[][] {
  const forms = formsOf(system);
  function attempt(B: ComplexBalls): number[][] | undefined {
    const locate = locator(B, points);
    const balls = points.map((point) => enclose(B, point));
    const moves = system.group.generators.map((g) =>
      balls.map((x) => locate(x.map((_, v) => ballValue(B, forms[g[v]], x))) ?? -1),
    );
    return moves.flat().includes(-1) ? undefined : moves;
  }
  return withEnoughPrecision(ROUGH_BITS, attempt, control);
}

/** The families of orbits, from components that hold every solution once. */
export function gatherOrbits(
  system: SymmetricSystem,
  components: readonly Component[],
  control?: Control,
): ConjugateOrbits[] {
  const all = components.flatMap(({ points }) => points);
  const moves = actionOn(system, all, control);
  const left = new Set(all);
  const families = components.map(({ points, denominators }) => {
    const orbits = points.flatMap((point) => {
      if (!left.has(point)) return [];
      const orbit = imagesUnder(moves, all.indexOf(point), (move, i) => move[i], Number);
      for (const i of orbit) left.delete(all[i]);
      return [orbit.map((i) => all[i])];
    });
    return { orbits, denominators };
  });
  return families.filter(({ orbits }) => orbits.length > 0);
}
