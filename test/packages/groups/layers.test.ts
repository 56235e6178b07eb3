import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity } from '../../../domains/groups/permutation.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { colourStabilizer, graphStabilizer } from '../../../packages/groups/backtrack/stabilizers.ts';
import { RESIDUES, samplePoint } from '../../../packages/groups/invariant.ts';
import { labelledGroup } from '../../../packages/groups/labels/label.ts';
import { layersOn } from '../../../packages/groups/layers/series.ts';
import { socleOf } from '../../../packages/groups/layers/socle.ts';
import { InvariantBuilder } from '../../../packages/groups/layers/supplement-invariant.ts';
import { LayerSupplements } from '../../../packages/groups/layers/supplements.ts';
import { PointTower } from '../../../packages/groups/layers/tower.ts';
import { constituents, dimensionOf, distinctConstituents } from '../../../packages/groups/modules/meataxe.ts';

const standard = (label) => labelledGroup(label).group;

describe('backtrack searches agree with a list of the elements', () => {
  test.each(['6T16', '8T47', '8T48', '9T26', '10T32', '12T179', '16T1000'])('in %s', (label) => {
    const G = standard(label);
    const [random, points, elements] = [seededRandom(G.degree), identity(G.degree), G.elements()];
    for (const sparseness of [2, 3, 6, 12]) {
      const draw = () => Number(random.below(sparseness) === 0);
      const colours = points.map(draw);
      const half = points.map(() => points.map(draw));
      const graph = points.map((a) => points.map((b) => (a === b ? 0 : half[Math.min(a, b)][Math.max(a, b)])));
      const searches = [
        [colourStabilizer(G, colours), (g) => points.every((a) => colours[g[a]] === colours[a])],
        [graphStabilizer(G, graph), (g) => points.every((a) => points.every((b) => graph[g[a]][g[b]] === graph[a][b]))],
      ];
      for (const [H, keeps] of searches) {
        expect(H.generators.every((g) => keeps(g) && G.contains(g))).toBe(true);
        const order = BigInt(elements.filter(keeps).length);
        expect([H.order, new PermutationGroup(G.degree, H.generators).order]).toEqual([order, order]);
      }
    }
  });

  test('the cube of dimension 6 has 2^6·6! automorphisms', () => {
    const graph = identity(64).map((a) => identity(64).map((b) => Number(a !== b && ((a ^ b) & ((a ^ b) - 1)) === 0)));
    expect(graphStabilizer(symmetricGroup(64), graph).order).toBe(46080n);
  });
});

test.each([
  ['12T301', 2, [1, 1, 10], 2],
  ['7T1', 2, [1, 3, 3], 3],
  ['13T1', 3, [1, 3, 3, 3, 3], 5],
  ['13T1', 2, [1, 12], 2],
  ['23T5', 2, [1, 11, 11], 3],
  ['11T6', 3, [1, 10], 2],
  ['12T272', 3, [1, 1, 5, 5], 3],
  ['6T2', 2, [1, 1, 2, 2], 2],
])('the permutation module of %s modulo %i has factors of dimensions %j', (label, p, dimensions, distinct) => {
  const V = standard(label).generators.map((g) => g.map((_, i) => g.map((image) => Number(image === i))));
  const found = constituents(ZmodP(p), V, seededRandom()).map(dimensionOf);
  expect(found.sort((a, b) => a - b)).toEqual(dimensions);
  expect(distinctConstituents(ZmodP(p), V, seededRandom())).toHaveLength(distinct);
});

test.each([
  ['4T5', 4n],
  ['8T43', 168n],
  ['8T48', 8n],
  ['9T26', 9n],
  ['9T32', 504n],
  ['10T35', 360n],
  ['16T1906', 16n],
  ['24T24680', 244823040n],
])('the socle of %s has order %i', (label, order) => {
  expect(socleOf(standard(label)).order).toBe(order);
});

/** Each class of maximal subgroups that supplement an abelian layer, with what its invariant is built from. */
function supplementsOf(G) {
  const tower = new PointTower(G);
  const layers = layersOn(tower, identity(G.degree));
  const found = layers.flatMap((layer, k) => {
    if (layer.kind !== 'abelian') return [];
    const upper = layers.slice(0, k);
    const search = new LayerSupplements(tower.group, upper, layer, seededRandom(k));
    return search.modules().flatMap((V) => [...search.supplements(V)].map((H) => ({ H, upper, layer })));
  });
  return { tower, found };
}

const maximal = readFileSync(new URL('../../cases/maximal-subgroups.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(maximal.map(({ label, indices }) => [label, indices]))('the maximal subgroups of %s', (label, indices) => {
  const { found } = supplementsOf(standard(label));
  expect(found.map(({ H }) => H.index).sort((a, b) => a - b)).toEqual(indices);
});

test.each(['5T3', '8T48', '9T26', '10T39', '12T219', '12T277', '14T50', '15T83', '16T1000', '18T433', '20T384'])(
  'each supplement in %s has its order, and is the stabilizer of its invariant',
  (label) => {
    const { tower, found } = supplementsOf(standard(label));
    const point = samplePoint(tower.variables);
    expect(found.length).toBeGreaterThan(0);
    for (const { H, upper, layer } of found) {
      expect(new PermutationGroup(H.group.degree, H.group.generators).order * BigInt(H.index)).toBe(tower.group.order);
      const { conjugates, coset, termFamily } = new InvariantBuilder(seededRandom()).invariantOf(H, upper, layer);
      const at = (g) => tower.values(RESIDUES, (i) => point[g[i]]);
      const values = conjugates()(RESIDUES, at(identity(point.length)));
      expect(new Set(values).size).toBe(H.index);
      const terms = termFamily();
      const g = tower.group.random(seededRandom(H.index));
      const termsAt = (by) => identity(terms.size).map(terms.values(RESIDUES, at(by)));
      expect(termsAt(g)).toEqual(compose(termsAt(identity(point.length)), terms.permute(g)));
      const last = H.index - 1;
      for (const h of H.group.generators)
        expect(conjugates([0])(RESIDUES, at(compose(coset(last), h)))).toEqual([values[last]]);
    }
  },
);
