// Complements of a solvable normal subgroup N, a layer of N at a time (Celler, Neubüser and Wright). Modulo the next
// layer, those inside a known one form a coset of the derivations, and the inner ones account for conjugacy by the layer.
import { orderOfLevels } from '../../domains/groups/chain-level.ts';
import { Orbit } from '../../domains/groups/orbit.ts';
import { fewGenerators, PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { compose, conjugate, invert, type Permutation } from '../../domains/groups/permutation.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { seededRandom } from '../../foundation/random.ts';
import { EchelonForm } from '../linear/echelon-form.ts';
import { basisOfLevels, layerElement, LayerSpace } from './layers/layer-module.ts';
import { levelsByLayer } from './layers/layer.ts';
import { layersOn } from './layers/series.ts';
import { onFirstPoints, PointTower } from './layers/tower.ts';
import { Derivations } from './modules/derivations.ts';
import { linearCombination, type SmallPrimeField } from './modules/meataxe.ts';
import { Presentation } from './modules/presentation.ts';
import { isSolvable } from './normal-subgroups.ts';
import { checkNormal } from './subgroup-checks.ts';

/** A complement modulo a normal subgroup A inside N. */
interface PartialComplement {
  /** For each generator of G, the element of its coset of N that lies in the complement, modulo A. */
  readonly lifts: readonly Permutation[];
  /** With A, these generate the elements of N that commute with the lifts modulo A. */
  readonly centralizing: readonly Permutation[];
}

/** A layer A/B of N. */
interface Factor {
  readonly field: SmallPrimeField;
  readonly space: LayerSpace;
  /** Generators of B. */
  readonly below: readonly Permutation[];
  /** The order of a complement times A. */
  readonly order: bigint;
}

/**
 * One from each conjugacy class of the subgroups H with HN = G and H ∩ N = 1, for a solvable normal subgroup N. The list
 * is empty when G does not split over N. Refused when the candidates number more than the limit `groupOrder`.
 */
export function complements(G: PermutationGroup, N: PermutationGroup, control?: Control): PermutationGroup[] {
  checkNormal(G, N);
  const index = G.order / N.order;
  if (index === 1n) return [new PermutationGroup(G.degree, [])];
  if (!isSolvable(N))
    throw new UnsupportedError(`complements are found for a solvable normal subgroup, and ${N} is not`);
  const tower = new PointTower(G);
  const layers = layersOn(tower, G.orbits().flat());
  const extended = (H: PermutationGroup): Permutation[] => fewGenerators(H).map((g) => tower.extend(g));
  const levels = levelsByLayer(new PermutationGroup(tower.group.degree, extended(N), N.order), layers);

  let found: PartialComplement[] = [{ lifts: extended(G), centralizing: [] }];
  for (const [k, layer] of layers.entries()) {
    const basis = basisOfLevels(levels[k]);
    if (layer.kind !== 'abelian' || basis.length === 0) continue;
    const [below, order] = [levels[k + 1][0].generators, index * orderOfLevels(levels.slice(k).flat())];
    const factor = { field: layer.field, space: new LayerSpace(layer, basis), below, order };
    const inside: PartialComplement[] = [];
    for (const known of found) {
      checkpoint(control, 'finding complements', inside.length);
      for (const complement of refined(known, factor, inside.length, control)) inside.push(complement);
    }
    found = inside;
  }
  return found.map(({ lifts }) => onFirstPoints(new PermutationGroup(tower.group.degree, lifts, index), G.degree));
}

/** The classes of complements modulo B that lie in a known one modulo A. `earlier` others count towards the limit. */
function* refined(
  { lifts, centralizing }: PartialComplement,
  factor: Factor,
  earlier: number,
  control?: Control,
): Generator<PartialComplement> {
  const { field: K, space } = factor;
  const corrections = correctionsOf(lifts, factor, control);
  if (!corrections) return;
  const [d, degree] = [space.basis.length, lifts[0].length];
  const shifted = (from: readonly Permutation[], shift: readonly number[]): Permutation[] =>
    from.map((g, i) => compose(space.element(shift.slice(i * d, (i + 1) * d)), g));
  const difference = (to: readonly Permutation[], from: readonly Permutation[]): number[] =>
    to.flatMap((g, i) => space.coordinates(compose(g, invert(from[i]))));
  const conjugates = (c: Permutation, own: readonly Permutation[]): Permutation[] => own.map((g) => conjugate(g, c));

  const first = shifted(lifts, corrections.particular.map(K.neg));
  const span = new EchelonForm(K);
  const inner = space.basis.filter((n) => !span.insert(difference(conjugates(n, first), first)));
  const outer = corrections.homogeneous.filter((shift) => !span.insert(shift));
  const count = K.characteristic ** BigInt(outer.length);
  checkLimit('groupOrder', BigInt(earlier) + count, 'the number of candidates for a complement', control?.limits);
  const key = (own: readonly Permutation[]): string =>
    listKey(span.express(difference(own, first))!.slice(inner.length));

  const acting = new PermutationGroup(degree, [...centralizing, ...space.basis, ...factor.below]);
  const [seen, p] = [new Set<string>(), Number(K.characteristic)];
  for (let k = 0; k < count; k++) {
    const weights = outer.map((_, i) => Math.floor(k / p ** i) % p);
    if (seen.has(listKey(weights))) continue;
    const own = shifted(first, linearCombination(K, weights, outer, d * lifts.length));
    const orbit = Orbit.of(acting, own, { act: conjugates, key }, control?.limits);
    for (const other of orbit.values) seen.add(key(other));
    // An element that keeps the class moves the lifts as some element of the layer does.
    const corrected = (c: Permutation): Permutation => {
      const shift = span.express(difference(conjugates(c, own), own))!.slice(0, inner.length);
      return compose(layerElement(inner, shift.map(K.neg), degree), c);
    };
    yield { lifts: own, centralizing: [...fewGenerators(orbit.stabilizer()), ...space.basis].map(corrected) };
  }
}

/**
 * The values at the lifts of the derivations that are the natural map on A, as an affine space, unless there are none.
 * Their kernels are the complements modulo B.
 */
function correctionsOf(
  lifts: readonly Permutation[],
  { field: K, space, below, order }: Factor,
  control?: Control,
): { particular: number[]; homogeneous: number[][] } | undefined {
  const inside = [...space.basis, ...below];
  const M = new PermutationGroup(lifts[0].length, [...lifts, ...inside], order);
  const presentation = new Presentation(M, M.chain.levels, seededRandom(control?.seed));
  const derivations = new Derivations(K, presentation, space.module(presentation.generators));
  derivations.certify();
  const valuesAt = (elements: readonly Permutation[]): number[][] => {
    const words = elements.map((g) => presentation.wordOf(g));
    return derivations.basis.map((delta) => words.flatMap((word) => derivations.valueAt(delta, word)));
  };
  const [atLifts, width] = [valuesAt(lifts), lifts.length * space.basis.length];
  const span = new EchelonForm(K);
  const [kept, homogeneous]: number[][][] = [[], []];
  valuesAt(inside).forEach((restriction, i) => {
    const weights = span.insert(restriction);
    if (weights) homogeneous.push(linearCombination(K, [...weights, K.neg(1)], [...kept, atLifts[i]], width));
    else kept.push(atLifts[i]);
  });
  const weights = span.express(inside.flatMap((n) => space.coordinates(n)));
  return weights && { particular: linearCombination(K, weights, kept, width), homogeneous };
}
