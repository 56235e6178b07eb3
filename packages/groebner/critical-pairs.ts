import { dividesMonomial, type Monomial, type MonomialTable, type Sparse } from './monomial-table.ts';

/** A member of a growing basis. Its sugar is the degree it would have, had the input been homogenized. */
export interface Generator<C> extends Sparse<C> {
  readonly sugar: number;
}

export interface CriticalPair<C> {
  readonly members: readonly [Generator<C>, Generator<C>];
  readonly lcm: Monomial;
  readonly sugar: number;
}

const lead = (p: Sparse<unknown>): Monomial => p.monomials[0];

/** A growing basis, and the pairs whose S-polynomials are still to be reduced. */
export class CriticalPairs<C> {
  /** The generators whose leading monomial no later one divides. */
  basis: Generator<C>[] = [];
  private pairs: CriticalPair<C>[] = [];
  private readonly table: MonomialTable;

  constructor(table: MonomialTable) {
    this.table = table;
  }

  /** Infinite when no pair is left. */
  get leastSugar(): number {
    return this.pairs.reduce((least, pair) => Math.min(least, pair.sugar), Infinity);
  }

  /** Removes and returns the pairs of that sugar. */
  take(sugar: number): CriticalPair<C>[] {
    const taken = this.pairs.filter((pair) => pair.sugar === sugar);
    this.pairs = this.pairs.filter((pair) => pair.sugar !== sugar);
    return taken;
  }

  /** Gebauer and Möller's update, which applies Buchberger's two criteria as the generator comes in. */
  add(h: Generator<C>): void {
    const isChained = ({ members, lcm }: CriticalPair<C>): boolean =>
      dividesMonomial(lead(h), lcm) && members.every((g) => this.table.lcm(lead(g), lead(h)) !== lcm);
    const isCoprime = ({ members: [g], lcm }: CriticalPair<C>): boolean =>
      lcm.degree === lead(g).degree + lead(h).degree;

    // Of the new pairs, one is kept for each minimal lcm, and none when a coprime pair has that lcm.
    const minimal: CriticalPair<C>[] = [];
    const fresh = this.basis.map((g) => this.pair(g, h));
    fresh.sort((a, b) => a.lcm.degree - b.lcm.degree || +isCoprime(b) - +isCoprime(a) || a.sugar - b.sugar);
    for (const pair of fresh) if (!minimal.some(({ lcm }) => dividesMonomial(lcm, pair.lcm))) minimal.push(pair);

    this.pairs = [...this.pairs.filter((pair) => !isChained(pair)), ...minimal.filter((pair) => !isCoprime(pair))];
    this.basis = [...this.basis.filter((g) => !dividesMonomial(lead(h), lead(g))), h];
  }

  private pair(g: Generator<C>, h: Generator<C>): CriticalPair<C> {
    const lcm = this.table.lcm(lead(g), lead(h));
    return { members: [g, h], lcm, sugar: lcm.degree + Math.max(g.sugar - lead(g).degree, h.sugar - lead(h).degree) };
  }
}
