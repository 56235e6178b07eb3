import { orderOfLevels } from '../../domains/groups/chain-level.ts';
import { fewGenerators, PermutationGroup } from '../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../domains/groups/permutation.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { seededRandom } from '../../foundation/random.ts';
import { basisOfLevels, LayerSpace } from './layers/layer-module.ts';
import { layered } from './layers/layered-group.ts';
import { compositionSeries } from './modules/meataxe.ts';

/**
 * Normal subgroups from G down to the trivial one, with no normal subgroup of G between two neighbours. A simple layer
 * is a chief factor as it stands, and the MeatAxe refines an abelian one.
 */
export function chiefSeries(G: PermutationGroup, control?: Control): PermutationGroup[] {
  const { group, layers, levels } = layered(G);
  const random = seededRandom(control?.seed);
  const series = [new PermutationGroup(G.degree, [], 1n)];
  function enlarge(elements: readonly Permutation[], index: bigint): void {
    const [below] = series;
    const generators = [...below.generators, ...elements.map((g) => g.slice(0, G.degree))];
    const N = new PermutationGroup(G.degree, generators, below.order * index);
    series.unshift(new PermutationGroup(G.degree, fewGenerators(N), N.order));
    checkpoint(control, 'finding a chief series', series.length - 1);
  }
  for (const [k, layer] of [...layers.entries()].reverse()) {
    const order = orderOfLevels(levels[k]);
    if (order === 1n) continue;
    if (layer.kind === 'simple') enlarge(levels[k][0].generators, order);
    else {
      const space = new LayerSpace(layer, basisOfLevels(levels[k]));
      for (const { vectors } of compositionSeries(layer.field, space.module(group.generators), random)) {
        const elements = vectors.map((vector) => space.element(vector));
        enlarge(elements, layer.field.characteristic ** BigInt(vectors.length));
      }
    }
  }
  return series.with(0, G);
}
