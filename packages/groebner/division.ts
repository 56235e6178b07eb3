import { requiring } from '../../categories/category.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { type PolynomialControl, workingRing, type WorkingRing } from '../../categories/polynomials/representation.ts';
import { Field } from '../../categories/rings/field.ts';
import type { Control } from '../../foundation/control.ts';
import { dividesMonomial, type Monomial, MonomialTable } from './monomial-table.ts';

/** A monic polynomial of the working ring, with its leading monomial. */
export interface Divisor {
  readonly polynomial: unknown;
  readonly lead: Monomial;
}

/**
 * Multivariate division by the operations of a working ring. Leading terms are taken in the order of `R`, whatever order
 * the representation keeps its terms in: the order belongs to the question, and lex could make it far harder.
 */
export class MultivariateDivision<P, C> {
  readonly working: WorkingRing<P, C>;
  readonly table: MonomialTable;
  readonly #field: Field<C>;
  readonly #control: Control | undefined;

  constructor(R: PolynomialCategory<P, C>, control?: PolynomialControl) {
    this.#field = requiring(R.base, Field, 'a Gröbner basis');
    this.#control = control;
    this.working = workingRing(R, control);
    this.table = new MonomialTable(R.variables.names.length, R.exponents.compare);
  }

  /** The monic multiple of a polynomial that is not zero. */
  divisor(p: unknown): Divisor {
    const { ring } = this.working;
    const lead = ring.terms(p).reduce((a, b) => (this.table.order(b.exponents, a.exponents) > 0 ? b : a));
    return {
      polynomial: ring.scale(this.#field.inverse(lead.coefficient), p),
      lead: this.table.intern(lead.exponents),
    };
  }

  /** The multiple of `g` whose leading term is `coefficient * monomial`. */
  multiple(g: Divisor, monomial: Monomial, coefficient: C = this.#field.one): unknown {
    const { ring } = this.working;
    return ring.mul(g.polynomial, ring.monomial(coefficient, this.table.quotient(monomial, g.lead).exponents));
  }

  /** What is left of `p` when no leading monomial of the divisors divides a term. */
  remainder(p: unknown, divisors: readonly Divisor[]): unknown {
    const { working, table } = this;
    // Each step looks at the terms again, so their divisors are remembered.
    const divisorOf = new Map<Monomial, Divisor | undefined>();
    for (;;) {
      this.#control?.signal?.throwIfAborted();
      let greatest: { monomial: Monomial; coefficient: C } | undefined;
      for (const { coefficient, exponents } of working.ring.terms(p)) {
        if (greatest && table.order(exponents, greatest.monomial.exponents) < 0) continue;
        const monomial = table.intern(exponents);
        if (!divisorOf.has(monomial))
          divisorOf.set(
            monomial,
            divisors.find((g) => dividesMonomial(g.lead, monomial)),
          );
        if (divisorOf.get(monomial)) greatest = { monomial, coefficient };
      }
      if (!greatest) return p;
      const { monomial, coefficient } = greatest;
      p = working.ring.add(p, this.multiple(divisorOf.get(monomial)!, monomial, this.#field.neg(coefficient)));
    }
  }
}
