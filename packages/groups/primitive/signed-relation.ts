import { sortPoints } from '../../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, identity, invert, type Permutation } from '../../../domains/groups/permutation.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { subsetsOfSize } from '../../../foundation/combinatorics/subsets.ts';
import type { Control } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { mix } from '../../../foundation/mix.ts';
import { type SearchNode, subgroupSearch } from '../backtrack/subgroup-search.ts';

/**
 * A sign ±1 on each tuple of k distinct points. A permutation of a tuple keeps its sign, or if the relation alternates,
 * multiplies it by its own. A doubly transitive group keeps one of small k, up to a common sign: PGL(2, q) keeps the
 * quadratic character of (a - b)(b - c)(c - a), where it takes sets of four to show it without signs.
 */
export class SignedRelation {
  readonly degree: number;
  readonly arity: number;
  readonly alternates: boolean;
  readonly #signs: ReadonlyMap<string, number>;

  /** `signOf` is asked for each ascending tuple, with its place in `subsetsOfSize`. */
  constructor(
    degree: number,
    arity: number,
    alternates: boolean,
    signOf: (set: readonly number[], i: number) => number,
  ) {
    [this.degree, this.arity, this.alternates] = [degree, arity, alternates];
    this.#signs = new Map(subsetsOfSize(degree, arity).map((set, i) => [listKey(set), signOf(set, i)]));
  }

  /** The sign of a tuple, and 0 if it repeats a point. */
  sign(tuple: readonly number[]): number {
    return (this.#signs.get(listKey(sortPoints([...tuple]))) ?? 0) * (this.alternates ? parity(tuple) : 1);
  }

  /** The same relation, with each point i renamed σ(i). */
  renamed(sigma: Permutation): SignedRelation {
    const back = invert(sigma);
    return new SignedRelation(this.degree, this.arity, this.alternates, (set) => this.sign(compose(back, set)));
  }

  /** The same for two relations that are equal or opposite. */
  get key(): string {
    const signs = [...this.#signs.values()];
    return listKey(signs.map((sign) => Number(sign === signs[0])));
  }

  /** The permutations that keep the relation or reverse it. */
  stabilizer(control?: Control): PermutationGroup {
    const [n, k, { key }] = [this.degree, this.arity, this];
    // A point is known by the signs that it makes with those placed, relative to the sign of the first k.
    const refine = (parent: SearchNode, g: Permutation, point: number): SearchNode => {
      const placed = g.slice(0, point + 1);
      if (placed.length < k || new Set(Array.from(parent.cells)).size === n) return parent;
      const unit = this.sign(placed.slice(0, k));
      const fresh = subsetsOfSize(placed.length, k - 1).filter((set) => placed.length === k || set.includes(point));
      const cells = identity(n).map((x) =>
        fresh.reduce((cell, set) => mix(cell, unit * this.sign([...compose(placed, set), x])), parent.cells[x]),
      );
      return { cells, digest: cells.reduce((sum, cell) => (sum + mix(cell, 1)) | 0, 0) };
    };
    const root: SearchNode = { cells: new Int32Array(n), digest: 0 };
    return subgroupSearch(
      symmetricGroup(n),
      { base: identity(n), root, refine, holds: (g) => this.renamed(g).key === key },
      control,
    );
  }
}

/** The sign of the permutation that sorts a tuple. */
export function parity(tuple: readonly number[]): number {
  let sign = 1;
  for (let i = 0; i < tuple.length; i++) for (let j = 0; j < i; j++) if (tuple[j] > tuple[i]) sign = -sign;
  return sign;
}

/** A relation of this arity that U keeps up to sign, and that the symmetric group does not, if there is one. */
export function relationKeptBy(U: PermutationGroup, arity: number): SignedRelation | undefined {
  const sets = subsetsOfSize(U.degree, arity);
  const numbers = new Map(sets.map((set, i) => [listKey(set), i]));
  const moves = U.generators.map((g) =>
    sets
      .map((set) => compose(g, set))
      .map((image) => ({ parity: parity(image), to: numbers.get(listKey(sortPoints([...image])))! })),
  );
  /** Bit j of `twist` is set if generator j reverses the relation. The first orbit starts at 1, and the others at -1. */
  function spread(alternates: boolean, twist: number): number[] | undefined {
    const signs = sets.map(() => 0);
    for (const start of signs.keys()) {
      if (signs[start] !== 0) continue;
      signs[start] = start === 0 ? 1 : -1;
      for (const queue = [start]; queue.length > 0;) {
        const i = queue.pop()!;
        for (const [j, move] of moves.entries()) {
          const sign = signs[i] * (alternates ? move[i].parity : 1) * ((twist >> j) & 1 ? -1 : 1);
          if (signs[move[i].to] === -sign) return undefined;
          if (signs[move[i].to] === 0) queue.push(move[i].to);
          signs[move[i].to] = sign;
        }
      }
    }
    return alternates || signs.includes(-1) ? signs : undefined;
  }
  for (const alternates of [true, false]) {
    for (let twist = 0; twist < 2 ** moves.length; twist++) {
      const signs = spread(alternates, twist);
      if (signs) return new SignedRelation(U.degree, arity, alternates, (_, i) => signs[i]);
    }
  }
  return undefined;
}
