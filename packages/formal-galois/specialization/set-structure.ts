// The diagonal step (Colin, Theorem 9.7). A maximal subgroup G of S_n is the stabilizer of one of its orbits on sets
// of points, such as the pairs within blocks. A factor of the resolvent on those sets then gives the whole ideal of G.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { subsetsOfSize } from '../../field-factor/subsets.ts';
import { linearForm } from '../../groups/linear-forms.ts';
import { onSets, orbitsOn } from '../../groups/orbit.ts';
import type { Equation } from '../equation.ts';
import type { Transformation } from '../separation.ts';
import { indicator, linearOperator, markedFactor, polynomialOf, withoutLastRoot } from './components.ts';
import { oncePerPlace, type Place } from './places.ts';
import type { Specialization } from './specialization.ts';
import { Tower, type Vector } from './tower.ts';
import { byTriangularIdeal } from './triangular-ideal.ts';

/** An orbit on sets, with an order of the points in which the sets tell each point's orbit from the points before it. */
export interface SetStructure {
  /** The variable that stands for each point. */
  readonly variables: Permutation;
  /** The sets, on the variables. */
  readonly sets: readonly (readonly number[])[];
  /** For each variable, the length of its orbit once those before it are fixed. */
  readonly degrees: readonly number[];
}

/** The smallest orbit of `G` on sets of this size, unless it is the only one or no order of the points suits it. */
export function setStructure(G: PermutationGroup, size: number): SetStructure | undefined {
  const [orbit, other] = orbitsOn(G, subsetsOfSize(G.degree, size), onSets).sort((a, b) => a.size - b.size);
  if (!other) return undefined;
  const [order, degrees]: number[][] = [[], []];
  while (order.length < G.degree) {
    const free = identity(G.degree).filter((p) => !order.includes(p));
    const lookalikes = (p: number): number => {
      const closed = orbit.values.filter((set) => set.includes(p) && set.every((q) => q === p || order.includes(q)));
      return free.filter((q) =>
        closed.every((set) => orbit.indexOf(onSets.act(identity(G.degree).with(p, q), set)) >= 0),
      ).length;
    };
    const [next] = free.toSorted((p, q) => lookalikes(p) - lookalikes(q));
    degrees.push(lookalikes(next));
    if (G.stabilizer(...order).orbit(next).length !== degrees.at(-1)) return undefined;
    order.push(next);
  }
  const variables = invert(order);
  return { variables, sets: orbit.values.map((set) => onSets.act(variables, set)), degrees };
}

/** A factor of the square-free resolvent of the sum of p(x) over a set. */
export interface SetFactor<C> {
  readonly resolvent: Dense<C>;
  readonly factor: Dense<C>;
  readonly transformation: Transformation;
}

/**
 * The numberings of the roots under which every set gives a root of the factor, or `false` if there are none.
 * Once it is `proven` that there are, the sets that leave a variable all its values are not tested again.
 */
function towerOf<C>(
  f: Dense<C>,
  { sets, degrees }: SetStructure,
  found: SetFactor<C>,
  { field: F, image }: Place<C>,
  proven: boolean,
): Tower<unknown> | false | undefined {
  const marks = indicator(F, found.resolvent.map(image), found.factor.map(image));
  if (!marks) return undefined;
  let tower = new Tower(F);
  let unused: Dense<Vector<unknown>> = f.map((c) => [image(c)]);
  for (const [v, degree] of degrees.entries()) {
    const wide = tower.extended(unused);
    const conditions = sets
      .filter((set) => set.at(-1) === v && !(proven && degree === wide.degree))
      .map((set) => polynomialOf(wide, marks, linearOperator(wide, linearForm(v + 1, set), found.transformation)));
    const idempotent = conditions.reduce((e, condition) => condition(e), wide.ring.one);
    const modulus = conditions.length === 0 ? unused : markedFactor(wide, idempotent, degree);
    if (!modulus) return false;
    tower = degree === wide.degree ? wide : tower.extended(modulus);
    unused = withoutLastRoot(tower, unused);
  }
  return tower;
}

/**
 * Specializes the invariants of the structure's group, if the factor, which has one root for each set, describes such
 * a structure on the roots. The Galois group keeps the factor, so it then lies in that group.
 */
export function bySetStructure<C>(
  { polynomial, places }: Equation<C>,
  structure: SetStructure,
  found: SetFactor<C>,
): Specialization<C> | undefined {
  if (!places.ask((place) => towerOf(polynomial, structure, found, place, false))) return undefined;
  const towerAt = oncePerPlace<C, Tower<unknown>>((place) => towerOf(polynomial, structure, found, place, true) || undefined);
  return byTriangularIdeal(places, towerAt, structure.variables);
}
