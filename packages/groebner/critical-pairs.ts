import { checkpoint, type Control } from '../../foundation/control.ts';
import { dividesMonomial, type Monomial, type MonomialTable } from './monomial-table.ts';

/** A member of a growing basis. Its sugar is the degree it would have, had the input been homogenized. */
export interface BasisMember {
  readonly lead: Monomial;
  readonly sugar: number;
}

/** Two members, with the least common multiple of their leading monomials and the sugar of their S-polynomial. */
export interface CriticalPair<G> {
  readonly members: readonly [G, G];
  readonly lcm: Monomial;
  readonly sugar: number;
}

/** A growing basis, and the pairs whose S-polynomials are still to be reduced. */
export class CriticalPairs<G extends BasisMember> {
  /** The members whose leading monomial no later one divides. */
  basis: G[] = [];
  private pairs: CriticalPair<G>[] = [];
  private readonly table: MonomialTable;

  constructor(table: MonomialTable) {
    this.table = table;
  }

  /**
   * The sugar strategy: each round holds the pairs and the inputs of least sugar, which the caller reduces and adds.
   * When the rounds end, `basis` is a minimal Gröbner basis.
   */
  *rounds<P>(
    inputs: readonly P[],
    degree: (p: P) => number,
    control?: Control,
  ): Generator<{ sugar: number; pairs: CriticalPair<G>[]; inputs: P[] }> {
    const waiting = inputs.toSorted((a, b) => degree(b) - degree(a));
    while (this.basis[0]?.lead !== this.table.one) {
      const next = waiting.length > 0 ? degree(waiting.at(-1)!) : Infinity;
      const sugar = this.pairs.reduce((least, pair) => Math.min(least, pair.sugar), next);
      if (sugar === Infinity) return;
      checkpoint(control, 'Gröbner basis: degree', sugar);
      const pairs = this.pairs.filter((pair) => pair.sugar === sugar);
      this.pairs = this.pairs.filter((pair) => pair.sugar !== sugar);
      yield { sugar, pairs, inputs: waiting.splice(waiting.findLastIndex((p) => degree(p) > sugar) + 1).reverse() };
    }
  }

  /** Gebauer and Möller's update, which applies Buchberger's two criteria as a member comes in. */
  add(h: G): void {
    const isChained = ({ members, lcm }: CriticalPair<G>): boolean =>
      dividesMonomial(h.lead, lcm) && members.every((g) => this.table.lcm(g.lead, h.lead) !== lcm);
    const isCoprime = ({ members: [g], lcm }: CriticalPair<G>): boolean => lcm.degree === g.lead.degree + h.lead.degree;

    // Of the new pairs, one is kept for each minimal lcm, and none when a coprime pair has that lcm.
    const minimal: CriticalPair<G>[] = [];
    const fresh = this.basis.map((g) => this.pair(g, h));
    fresh.sort((a, b) => a.lcm.degree - b.lcm.degree || +isCoprime(b) - +isCoprime(a) || a.sugar - b.sugar);
    for (const pair of fresh) if (!minimal.some(({ lcm }) => dividesMonomial(lcm, pair.lcm))) minimal.push(pair);

    this.pairs = [...this.pairs.filter((pair) => !isChained(pair)), ...minimal.filter((pair) => !isCoprime(pair))];
    this.basis = [...this.basis.filter((g) => !dividesMonomial(h.lead, g.lead)), h];
  }

  private pair(g: G, h: G): CriticalPair<G> {
    const lcm = this.table.lcm(g.lead, h.lead);
    return { members: [g, h], lcm, sugar: lcm.degree + Math.max(g.sugar - g.lead.degree, h.sugar - h.lead.degree) };
  }
}
