import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { addExponents } from '../../categories/polynomials/terms.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { seededRandom } from '../../foundation/random.ts';

/** A monomial that exists once in its table, so `===` compares it. */
export interface Monomial {
  readonly exponents: Exponents;
  readonly degree: number;
  /** Linear in the exponents, so a product is looked up without being formed. */
  readonly hash: number;
  /** One bit for each variable that occurs, modulo `SUPPORT_BITS`: it settles most divisibility tests. */
  readonly support: number;
}

/** A polynomial over a table: its monomials descend, and no coefficient is zero. */
export interface TablePolynomial<C> {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly C[];
}

/** The engine keeps integers of this many bits unboxed. */
const SUPPORT_BITS = 30;
const HASH_MASK = 2 ** SUPPORT_BITS - 1;

/** Whether `a` divides `b`. */
export function dividesMonomial(a: Monomial, b: Monomial): boolean {
  return (a.support & ~b.support) === 0 && a.degree <= b.degree && a.exponents.every((e, v) => e <= b.exponents[v]);
}

/** The monomials of one computation, under one order. */
export class MonomialTable {
  readonly one: Monomial;
  readonly order: (a: Exponents, b: Exponents) => number;
  readonly compare: (a: Monomial, b: Monomial) => number;
  private readonly buckets = new Map<number, Monomial[]>();
  private readonly weights: readonly number[];

  constructor(variables: number, order: (a: Exponents, b: Exponents) => number) {
    const random = seededRandom();
    this.weights = Array.from({ length: variables }, () => random.below(HASH_MASK));
    this.order = order;
    this.compare = (a, b) => (a === b ? 0 : order(a.exponents, b.exponents));
    this.one = this.intern(this.weights.map(() => 0));
  }

  /** The table's one monomial with these exponents. */
  intern(exponents: Exponents): Monomial {
    let [hash, degree, support] = [0, 0, 0];
    for (let v = 0; v < exponents.length; v++) {
      hash = (hash + Math.imul(exponents[v], this.weights[v])) & HASH_MASK;
      degree += exponents[v];
      if (exponents[v] > 0) support |= 1 << (v % SUPPORT_BITS);
    }
    const bucket = this.buckets.get(hash) ?? [];
    const known = bucket.find((m) => m.exponents.every((e, v) => e === exponents[v]));
    if (known) return known;
    checkEngineCap(ENGINE_CAPS.exponent, degree, 'a total degree');
    checkEngineCap(ENGINE_CAPS.tableSize, this.buckets.size + 1, 'the number of monomials');
    const monomial = { exponents, degree, hash, support };
    this.buckets.set(hash, [...bucket, monomial]);
    return monomial;
  }

  /** `a * b`. */
  product(a: Monomial, b: Monomial): Monomial {
    const known = this.buckets.get((a.hash + b.hash) & HASH_MASK)?.[0];
    if (known !== undefined) {
      let v = known.exponents.length - 1;
      while (v >= 0 && known.exponents[v] === a.exponents[v] + b.exponents[v]) v--;
      if (v < 0) return known;
    }
    return this.intern(addExponents(a.exponents, b.exponents));
  }

  /** `a / b`, where `b` divides `a`. */
  quotient(a: Monomial, b: Monomial): Monomial {
    return this.intern(a.exponents.map((e, v) => e - b.exponents[v]));
  }

  /** The least common multiple. */
  lcm(a: Monomial, b: Monomial): Monomial {
    return this.intern(a.exponents.map((e, v) => Math.max(e, b.exponents[v])));
  }

  /** A polynomial times a monomial. It shares its coefficients with `p`. */
  multiple<C>(p: TablePolynomial<C>, by: Monomial): TablePolynomial<C> {
    return { monomials: p.monomials.map((m) => this.product(m, by)), coefficients: p.coefficients };
  }
}
