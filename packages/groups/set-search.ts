import { invert, type Permutation } from '../../domains/groups/permutation.ts';
import { completingOrder } from './backtrack/completing-order.ts';
import { CosetTree } from './cosets.ts';
import type { OrbitSum } from './orbit-sum.ts';
import { setNumbering, type SetNumbering } from './set-numbering.ts';

/** What is asked of σΩ, where Ω is the family of sets in the invariant. Lists follow the numbers of the seed's orbit. */
export interface SetQuery {
  /** σΩ must be a union of classes of one colour. Colours are numbers below the size of the orbit. */
  readonly colours?: readonly number[];
  /** σ must conjugate the first of these permutations onto the second. */
  readonly carrying?: readonly [Permutation, Permutation];
  /** The weights of σΩ must add up to 0 modulo 2^32, give or take `slack`. */
  readonly weights?: Int32Array;
  readonly slack?: number;
  /** Called at each σ that passes; true stops the search there. */
  accept(sigma: Permutation): boolean;
  /** Called every so many nodes, with their count so far; true gives the search up. */
  interrupt?(nodes: number): boolean;
}

/** The nodes between two calls of `interrupt`, so that they cost nothing beside the search. */
const NODES_BETWEEN_CALLS = 1 << 14;

/** A backtrack search through the cosets σH in G, where H is the stabilizer of a family Ω of k-sets. */
export class SetSearch {
  readonly #tree: CosetTree;
  readonly #size: number;
  readonly #number: SetNumbering;
  /** By depth, the points of the sets that are complete there, k at a time: those in Ω, and the others. */
  readonly #inside: number[][];
  readonly #outside: number[][];
  readonly #k: number;

  constructor({ group, subgroup, orbit, products, terms, seed }: OrbitSum) {
    const points = products.forms.map((form) => form.indexOf(1));
    const sets = orbit.values.map(({ factors }) => factors.map((k) => points[k]));
    this.#tree = new CosetTree(group, subgroup, completingOrder(terms.map((i) => sets[i])));
    [this.#size, this.#k] = [sets.length, seed.length];
    this.#number = setNumbering(sets, group.degree);
    this.#inside = this.#tree.base.map(() => []);
    this.#outside = this.#tree.base.map(() => []);
    const depthOf = invert(this.#tree.base);
    const family = new Set(terms);
    sets.forEach((set, i) => {
      (family.has(i) ? this.#inside : this.#outside)[Math.max(...set.map((point) => depthOf[point]))].push(...set);
    });
  }

  /** The numbers of the sets in σΩ. */
  image(sigma: Permutation): number[] {
    const points = this.#inside.flat();
    const image: number[] = [];
    for (let at = 0; at < points.length; at += this.#k) image.push(this.#number(sigma, points, at));
    return image;
  }

  /** The first coset that passes the query and is accepted. */
  find({ colours, carrying, weights, slack = 0, accept, interrupt }: SetQuery): Permutation | undefined {
    const k = this.#k;
    const sums = new Int32Array(this.#inside.length + 1);
    // Each colour met so far lies inside σΩ (1) or outside it (-1). The trail lets a step back forget its own.
    const sides = new Int8Array(this.#size);
    const trail: number[] = [];
    const marks = new Int32Array(sums.length);
    const backwards = carrying && ([invert(carrying[0]), invert(carrying[1])] as const);
    let [nodes, stopped] = [0, false];

    const keepsColours = (classes: readonly number[], sigma: Permutation, points: number[], side: number): boolean => {
      for (let at = 0; at < points.length; at += k) {
        const colour = classes[this.#number(sigma, points, at)];
        if (sides[colour] === -side) return false;
        if (sides[colour] === 0) trail.push(colour);
        sides[colour] = side;
      }
      return true;
    };
    const enter = (depth: number, sigma: Permutation): boolean => {
      nodes++;
      if (nodes % NODES_BETWEEN_CALLS === 0) stopped ||= interrupt?.(nodes) ?? false;
      if (stopped || (carrying && !this.#mayCarry(depth, sigma, carrying))) return false;
      if (backwards && !this.#mayCarry(depth, sigma, backwards)) return false;
      const inside = this.#inside[depth];
      if (colours) {
        while (trail.length > marks[depth]) sides[trail.pop() as number] = 0;
        if (!keepsColours(colours, sigma, inside, 1)) return false;
        if (!keepsColours(colours, sigma, this.#outside[depth], -1)) return false;
        marks[depth + 1] = trail.length;
      }
      let sum = sums[depth];
      if (weights)
        for (let at = 0; at < inside.length; at += k) sum = (sum + weights[this.#number(sigma, inside, at)]) | 0;
      sums[depth + 1] = sum;
      return true;
    };
    return this.#tree.search({ enter, accept: (sigma) => Math.abs(sums[sigma.length]) <= slack && accept(sigma) });
  }

  /** Whether σ∘h = c∘σ can still hold, as far as the newest base point shows. */
  #mayCarry(depth: number, sigma: Permutation, [h, c]: readonly [Permutation, Permutation]): boolean {
    const { base } = this.#tree;
    const partner = h[base[depth]];
    const partnerImage = c[sigma[base[depth]]];
    for (let k = 0; k <= depth; k++) if ((base[k] === partner) !== (sigma[base[k]] === partnerImage)) return false;
    return true;
  }
}
