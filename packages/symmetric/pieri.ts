import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';

/** The position of a partition in the combinatorial number system: a bigint only where a double would round it. */
type Rank = number | bigint;

/** Monomial sums by the rank of their partition. */
type Ranked<C> = Map<Rank, { coefficient: C; exponents: Exponents }>;

const addRanks = (a: Rank, b: Rank): Rank =>
  typeof a === 'number' && typeof b === 'number' ? a + b : BigInt(a) + BigInt(b);

/** Products of elementary symmetric polynomials in n variables, as monomial sums with no part above `largest`. */
export class ElementaryProducts<C> {
  readonly #ring: CommutativeRing<C>;
  readonly #n: number;
  /** `steps[v][e]` is what the rank gains when part v goes from e to e + 1. */
  readonly #steps: Rank[][];
  readonly #powersOfFirst: Ranked<C>[];
  readonly #integers = new Map<number, C>();

  constructor(R: CommutativeRing<C>, n: number, largest: number) {
    checkEngineCap(ENGINE_CAPS.listLength, largest, 'the degree of a symmetric polynomial');
    const wide = binomial(n + largest, n) > Number.MAX_SAFE_INTEGER;
    const rank = (value: bigint): Rank => (wide ? value : Number(value));
    this.#ring = R;
    this.#n = n;
    this.#steps = Array.from({ length: n }, (_, v) =>
      Array.from({ length: largest }, (_, e) => rank(binomial(e + n - 1 - v, e))),
    );
    this.#powersOfFirst = [new Map([[rank(0n), { coefficient: R.one, exponents: Array<number>(n).fill(0) }]])];
  }

  /** The monomial sums of a polynomial in e1, e2, …, by Horner's rule in each. Terms that cancel are left out. */
  expand(terms: readonly Term<C>[]): Term<C>[] {
    const sums = terms.length === 0 ? [] : [...this.#horner(terms, terms[0].exponents.length).values()];
    return sums.filter(({ coefficient }) => !this.#ring.isZero(coefficient));
  }

  /** The terms agree past e_k, and only their exponents up to there count. */
  #horner(terms: readonly Term<C>[], k: number): Ranked<C> {
    const R = this.#ring;
    const byPower: Term<C>[][] = [];
    let sum: Ranked<C> = new Map();
    if (k === 1) {
      // Powers of e1 differ in weight, so they share no partition.
      for (const { coefficient: c, exponents } of terms) {
        for (const [rank, term] of this.#powerOfFirst(exponents[0])) {
          sum.set(rank, { coefficient: R.mul(c, term.coefficient), exponents: term.exponents });
        }
      }
      return sum;
    }
    for (const term of terms) (byPower[term.exponents[k - 1]] ??= []).push(term);
    for (let e = byPower.length - 1; e >= 0; e--) {
      sum = this.#addProduct(byPower[e] ? this.#horner(byPower[e], k - 1) : new Map(), sum, k);
    }
    return sum;
  }

  #powerOfFirst(e: number): Ranked<C> {
    const powers = this.#powersOfFirst;
    while (powers.length <= e) powers.push(this.#addProduct(new Map(), powers.at(-1)!, 1));
    return powers[e];
  }

  /**
   * Adds e_k times `factor` to `sum`. This is Colin's Proposition 2.1 for one column: k parts grow by one, the first of each run
   * of equal parts, and a monomial counts once for each way to tell its grown parts from the equal ones that stayed.
   */
  #addProduct(sum: Ranked<C>, factor: Ranked<C>, k: number): Ranked<C> {
    const [R, n, steps] = [this.#ring, this.#n, this.#steps];
    let [parts, c]: [number[], C] = [[], R.zero];
    const grow = (start: number, left: number, rank: Rank, stayed: number, ways: C | undefined): void => {
      if (left === 0) {
        const coefficient = ways ?? c;
        const known = sum.get(rank);
        if (known) known.coefficient = R.add(known.coefficient, coefficient);
        else sum.set(rank, { coefficient, exponents: parts.slice() });
        return;
      }
      const value = parts[start];
      let end = start + 1;
      while (end < n && parts[end] === value) end++;
      const above = stayed > 0 && parts[start - 1] === value + 1 ? stayed : 0;
      if (left <= n - end) grow(end, left, rank, end - start, ways);
      const most = Math.min(left, end - start);
      for (let j = 1; j <= most; j++) {
        const v = start + j - 1;
        rank = addRanks(rank, steps[v][parts[v]]);
        parts[v]++;
        if (left - j > n - end) continue;
        grow(end, left - j, rank, end - start - j, above === 0 ? ways : R.mul(ways ?? c, this.#choose(above + j, j)));
      }
      for (let j = 0; j < most; j++) parts[start + j]--;
    };
    for (const [rank, { coefficient, exponents }] of factor) {
      if (R.isZero(coefficient)) continue;
      [parts, c] = [exponents.slice(), coefficient];
      grow(0, k, rank, 0, undefined);
    }
    return sum;
  }

  #choose(m: number, j: number): C {
    const key = m * (this.#n + 1) + j;
    if (!this.#integers.has(key)) this.#integers.set(key, this.#ring.fromInteger(binomial(m, j)));
    return this.#integers.get(key)!;
  }
}
