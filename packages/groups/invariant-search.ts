import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { UnsupportedError } from '../../categories/foundation/errors.ts';
import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { identity } from '../../domains/groups/permutation.ts';
import { allBlockSystems, type BlockSystem } from './blocks.ts';
import { Invariant } from './invariant.ts';
import { FormProducts, linearForm, type FormProduct, type LinearForm } from './linear-forms.ts';
import { derivedSeries } from './normal-subgroups.ts';
import { listKey, onSets, Orbit, orbitsOn, sortPoints } from './orbit.ts';

/** Each round keeps more seeds at each length, and lets their orbits grow larger. */
const ROUNDS = [
  { beam: 6, orbit: 64 },
  { beam: 24, orbit: 400 },
  { beam: 100, orbit: 2000 },
  { beam: 400, orbit: 12_000 },
];

interface Found {
  readonly seed: LinearForm[];
  readonly cost: number;
  /** The number of pieces in the seed, less one. */
  readonly length: number;
}

/**
 * A product of linear forms whose orbit sum under H is not fixed by G. When H is maximal in G, that sum is a
 * primitive invariant. A beam search multiplies together variables, sums over blocks and products of differences,
 * which between them build the special invariants of Geissler and Klüners, and keeps the cheapest to evaluate.
 * A greater `effort` goes on for that many rounds after the first success.
 */
export function findSeed(G: PermutationGroup, H: PermutationGroup, control?: Control, effort = 0): LinearForm[] {
  const search = new SeedSearch(G, H, control);
  for (const { beam, orbit } of ROUNDS) {
    search.run(beam, orbit);
    if (search.best && effort-- === 0) break;
  }
  if (search.best) return search.best.seed;
  throw new UnsupportedError(`no invariant of a workable size tells ${H} from ${G}`);
}

class SeedSearch {
  best: Found | undefined;
  readonly #G: PermutationGroup;
  readonly #H: PermutationGroup;
  readonly #control: Control | undefined;
  readonly #products = new FormProducts();
  readonly #pieces: FormProduct[];
  readonly #index: number;

  constructor(G: PermutationGroup, H: PermutationGroup, control?: Control) {
    [this.#G, this.#H, this.#control] = [G, H, control];
    this.#index = Number(G.order / H.order);
    const pieces = G.orbits().flatMap(([point]) => piecesOn(G, point).map((forms) => this.#products.product(forms)));
    this.#pieces = [...new Map(pieces.map((piece) => [listKey(piece.factors), piece])).values()];
  }

  run(beam: number, most: number): void {
    const seen = new Set<string>();
    let seeds: FormProduct[] = [{ negative: false, factors: [] }];
    for (let length = 0; length < this.#G.degree + 2; length++) {
      checkpoint(this.#control, 'searching for an invariant');
      if (this.best && length > this.best.length + 1) return;
      // Seeds with one stabilizer lead to much the same places, so only the cheapest of them goes on.
      const byStabilizer = new Map<string, Orbit<FormProduct>>();
      for (const seed of seeds.flatMap((shorter) => this.#multiples(shorter))) {
        const affordable = ((this.best?.cost ?? Infinity) - this.#cost(0, seed)) / (seed.factors.length + 2);
        if (seen.has(listKey(seed.factors))) continue;
        seen.add(listKey(seed.factors));
        const orbit = Orbit.within(Math.min(most, affordable), this.#G, seed, this.#products);
        if (!orbit || orbit.size === 1) continue;
        for (const { factors } of orbit.values) seen.add(listKey(factors));
        this.#consider(orbit, length);
        const stabilizer = orbit.moves.map(listKey).join();
        const rival = byStabilizer.get(stabilizer)?.values[0];
        if (!rival || rival.factors.length > seed.factors.length) byStabilizer.set(stabilizer, orbit);
      }
      const weight = ({ size, values }: Orbit<FormProduct>): number => size * (values[0].factors.length + 2);
      const kept = [...byStabilizer.values()].sort((a, b) => weight(a) - weight(b)).slice(0, beam);
      seeds = kept.map(({ values }) => values[0]);
    }
  }

  /** Each term costs its multiplications, and each coset adds the size of a value to the precision of a proof. */
  #cost(terms: number, { factors }: FormProduct): number {
    return terms * (factors.length + 2) + 2 * this.#index * factors.length;
  }

  /** The seed times each piece that does not square one of its differences, which would lose the sign. */
  #multiples({ factors }: FormProduct): FormProduct[] {
    const repeats = (k: number): boolean => factors.includes(k) && this.#products.forms[k].includes(-1);
    return this.#pieces
      .filter((piece) => !piece.factors.some(repeats))
      .map((piece) => ({ negative: false, factors: sortPoints([...factors, ...piece.factors]) }));
  }

  #consider(orbit: Orbit<FormProduct>, length: number): void {
    const cost = this.#cost(orbit.size, orbit.values[0]);
    if (this.best && cost >= this.best.cost) return;
    const induced = this.#H.generators.map((h) => orbit.induced(h));
    const parts = new PermutationGroup(orbit.size, induced).orbits();
    if (parts.length === 1) return;
    for (const part of parts.sort((a, b) => a.length - b.length)) {
      // Distinct products can still be linearly dependent, so the sum itself must be seen to move.
      const sum = new Invariant(part.map((i) => this.#products.factorsOf(orbit.values[i])));
      const value = sum.fingerprint(identity(this.#G.degree));
      if (this.#G.generators.every((g) => sum.fingerprint(g) === value)) continue;
      this.best = { seed: this.#products.factorsOf({ ...orbit.values[part[0]], negative: false }), cost, length };
      return;
    }
  }
}

/**
 * Sums over blocks, and products of their differences inside a larger block: over all the pairs, or over one orbit
 * of pairs under a term of the derived series. The set of pieces is stable under G, up to sign.
 */
function piecesOn(G: PermutationGroup, point: number): LinearForm[][] {
  const systems = allBlockSystems(G, point);
  const series = derivedSeries(G).filter(({ order }) => order > 1n);
  return systems.slice(0, Math.max(1, systems.length - 1)).flatMap((blocks) => {
    const families = [pairsOf(blocks), ...series.flatMap((K) => pairOrbits(K, blocks))];
    const larger = systems.filter(([block]) => block.length > blocks[0].length).flat();
    const differences = larger.flatMap((outer) =>
      families.map((pairs) =>
        pairs
          .filter(([a, b]) => outer.includes(blocks[a][0]) && outer.includes(blocks[b][0]))
          .map(([a, b]) => linearForm(G.degree, blocks[a], blocks[b])),
      ),
    );
    return [...blocks.map((block) => [linearForm(G.degree, block)]), ...differences.filter(({ length }) => length > 0)];
  });
}

function pairsOf(blocks: BlockSystem): (readonly number[])[] {
  return blocks.flatMap((_, b) => identity(b).map((a) => [a, b]));
}

function pairOrbits(K: PermutationGroup, blocks: BlockSystem): (readonly number[])[][] {
  const moves = K.generators.map((g) => blocks.map(([q]) => blocks.findIndex((block) => block.includes(g[q]))));
  return orbitsOn(new PermutationGroup(blocks.length, moves), pairsOf(blocks), onSets).map(({ values }) => values);
}
