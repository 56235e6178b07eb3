import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import type { ChainLevel } from '../../../domains/groups/stabilizer-chain.ts';
import { type Layer, levelsByLayer } from './layer.ts';
import { layersOn } from './series.ts';
import { PointTower } from './tower.ts';

/** A group with all its layers, from the top down. */
export interface LayeredGroup {
  /** The group on its own points and on derived ones, with its generators in their order. */
  readonly group: PermutationGroup;
  readonly layers: readonly Layer[];
  /** The levels of a stabilizer chain that belong to each layer. */
  readonly levels: readonly (readonly ChainLevel[])[];
}

/** The layers of G. Some may be trivial. */
export function layered(G: PermutationGroup): LayeredGroup {
  const tower = new PointTower(G);
  const layers = layersOn(tower, identity(G.degree));
  return { group: tower.group, layers, levels: levelsByLayer(tower.group, layers) };
}
