import type { Control } from '../../../categories/foundation/control.ts';
import { withEnoughPrecision } from '../../complex-roots/complex-number.ts';
import { enclose, locate, valueAt } from '../points.ts';
import { coordinateOrbits, formsOf } from '../symmetry/coordinates.ts';
import type { Point, SolutionOrbits, SymmetricSystem } from '../system.ts';
import { zeroSet } from '../zeros/zero-set.ts';

/** How each generator permutes the solutions. An image is a solution, so ruling out the others identifies it. */
function actionOn(system: SymmetricSystem, points: readonly Point[], control?: Control): number[][] {
  const { group } = system;
  const forms = formsOf(system);
  return group.generators.map((g) =>
    withEnoughPrecision(
      64,
      (B) => {
        const balls = points.map((point) => enclose(B, point));
        const images = balls.map((x) =>
          locate(
            x.map((_, v) => valueAt(B, forms[g[v]], x)),
            balls,
          ),
        );
        return images.every((image) => image !== undefined) ? images : undefined;
      },
      control,
    ),
  );
}

/** Solves in the unknowns themselves, and only then gathers the solutions into orbits. */
export function directRoute(system: SymmetricSystem, control?: Control): SolutionOrbits {
  const zeros = zeroSet(system, control);
  const points = zeros.components.flat();
  const moves = actionOn(system, points, control);
  // Every coordinate of a solution is one of these variables at some point of its orbit.
  const denominators = coordinateOrbits(system).map(({ positions }) => zeros.denominator([positions[0]]));
  const left = new Set(points);
  const families = zeros.components.map((component) => {
    const orbits = component.flatMap((point) => {
      if (!left.has(point)) return [];
      const orbit = new Set([points.indexOf(point)]);
      for (const i of orbit) for (const move of moves) orbit.add(move[i]);
      for (const i of orbit) left.delete(points[i]);
      return [[...orbit].map((i) => points[i])];
    });
    return { orbits, denominators };
  });
  return { dimension: zeros.dimension, families: families.filter(({ orbits }) => orbits.length > 0) };
}
