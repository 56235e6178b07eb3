// The splitting field, root by root (Tchebotarev; Anai, Noro and Yokoyama). A polynomial is factored over the field
// built so far through the resolvent of a linear form that separates the zeros, which is Trager's norm.
import { isSquareFree } from '../../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import { checkLimit } from '../../../../foundation/limits.ts';
import { seededRandom } from '../../../../foundation/random.ts';
import { type Equation, irreducibleFactors } from '../equation.ts';
import { UNTRANSFORMED } from '../separation.ts';
import {
  indicator,
  linearOperator,
  markedFactor,
  polynomialOf,
  towerResolvent,
  withoutLastRoot,
} from '../specialisation/components.ts';
import { type AtPlace, oncePerPlace } from '../specialisation/places.ts';
import { Tower, type Vector } from '../specialisation/tower.ts';

/** The field of the roots adjoined so far, and the factors that hold the others, least degree first. */
interface Stage {
  readonly tower: Tower<unknown>;
  readonly pending: readonly Dense<Vector<unknown>>[];
}

/** The splitting field at each place, and the degrees of the resolvents that were factored to build it. */
export interface SplittingTower<C> {
  readonly towerAt: AtPlace<C, Tower<unknown>>;
  readonly factored: readonly number[];
}

const byDegree = <T>(polynomials: readonly Dense<T>[]): Dense<T>[] =>
  polynomials.filter((p) => p.length > 1).sort((a, b) => a.length - b.length);

/** Replaces the first pending polynomial by its irreducible factors, which stay in front. */
function refined<C>({ field: K, places, control }: Equation<C>, stageAt: AtPlace<C, Stage>): AtPlace<C, Stage> {
  const wideAt = oncePerPlace<C, Tower<unknown>>((place) => stageAt(place)?.tower.extended(stageAt(place)!.pending[0]));
  const { dimension, levels, below } = places.ask(wideAt);
  const random = seededRandom(control?.seed);
  for (let range = 4; ; range *= 2) {
    const weights = levels.slice(1).map(({ degree }) => (degree > 1 ? 1 + random.below(range * levels.length) : 0));
    const bits = dimension * (1 + places.rootBits + Math.log2(weights.reduce((a, b) => a + b)));
    const resolvent = places.recover(bits, (place) => {
      const wide = wideAt(place);
      return wide && towerResolvent(wide, linearOperator(wide, weights, UNTRANSFORMED), dimension);
    });
    if (!isSquareFree(K, resolvent)) continue;
    const factors = irreducibleFactors(K, resolvent);
    if (factors.length === 1) return stageAt;
    return oncePerPlace((place) => {
      const [stage, wide] = [stageAt(place), wideAt(place)];
      if (!stage || !wide) return undefined;
      const parts: Dense<Vector<unknown>>[] = [];
      for (const factor of factors) {
        const marks = indicator(place.field, resolvent.map(place.image), factor.map(place.image));
        if (!marks) return undefined;
        const idempotent = polynomialOf(wide, marks, linearOperator(wide, weights, UNTRANSFORMED))(wide.ring.one);
        parts.push(markedFactor(wide, idempotent, (factor.length - 1) / below.dimension)!);
      }
      return { tower: stage.tower, pending: [...parts, ...stage.pending.slice(1)] };
    });
  }
}

/** Adjoins a root of the first pending polynomial, which is irreducible. */
function adjoined<C>(stageAt: AtPlace<C, Stage>): AtPlace<C, Stage> {
  return oncePerPlace((place) => {
    const stage = stageAt(place);
    if (!stage) return undefined;
    const [first, ...others] = stage.pending;
    const tower = stage.tower.extended(first);
    return { tower, pending: byDegree([withoutLastRoot(tower, first), ...others]) };
  });
}

/** The tower of the ideal of relations. It is refused once it, or a quarter of a norm, passes the limit `splittingDegree`. */
export function splittingTower<C>(equation: Equation<C>): SplittingTower<C> {
  const { places, factors, degree, control } = equation;
  const factored: number[] = [];
  let stageAt = oncePerPlace<C, Stage>(({ field, image }) => ({
    tower: new Tower(field),
    pending: factors.map((factor) => factor.map((c) => [image(c)])),
  }));
  for (let roots = 0; roots < degree; roots++) {
    const { tower, pending } = places.ask(stageAt);
    if (tower.dimension > 1 && pending[0].length > 2) {
      factored.push(tower.dimension * (pending[0].length - 1));
      checkLimit(
        'splittingDegree',
        factored.at(-1)! / 4,
        'a quarter of the degree of a norm to factor',
        control?.limits,
      );
      stageAt = refined(equation, stageAt);
    }
    stageAt = adjoined(stageAt);
    checkLimit(
      'splittingDegree',
      places.ask(stageAt).tower.dimension,
      'the degree of the splitting field, so far,',
      control?.limits,
    );
  }
  return { towerAt: (place) => stageAt(place)?.tower, factored };
}
