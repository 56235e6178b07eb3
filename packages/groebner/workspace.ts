import { has, requiring } from '../../categories/category.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { Field } from '../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { mod } from '../../domains/numbers/integer-arithmetic.ts';
import type { Control } from '../../foundation/control.ts';
import { type Elimination, fractionFreeElimination, SMALL_PRIME_BOUND, smallPrimeElimination } from './elimination.ts';
import type { Setting } from './f4.ts';
import { MonomialTable, type Sparse } from './monomial-table.ts';
import { TRACE_PRIME } from './trace-lifting.ts';

/** How the coefficients `C` of a field are held as entries `S` of a matrix. */
interface Entries<C, S> {
  readonly eliminate: Elimination<S>;
  /** Entries that are proportional to the values. */
  clear(values: readonly C[]): readonly S[];
  ratio(a: S, b: S): C;
  /** Over the integers only: an entry modulo the trace prime. */
  readonly residue?: (a: S) => number;
}

/** The setting of a computation in one polynomial ring, with the ways in and out. */
export interface Workspace<P, C, S = unknown> extends Setting<S>, Entries<C, S> {
  /** The non-zero polynomials, each up to a constant, in the normal form that pivots need. */
  read(polynomials: readonly P[]): Sparse<S>[];
  /** The polynomial divided by a constant. */
  write(p: Sparse<S>, divisor: S): P;
}

function entriesOf<C>(K: Field<C>): Entries<C, unknown> {
  if (has(K, FiniteFieldCategory) && K.size === K.characteristic && K.size < SMALL_PRIME_BOUND) {
    const entries: Entries<C, number> = {
      eliminate: smallPrimeElimination(Number(K.size)),
      clear: (values) => values.map((c) => Number(K.indexOf(c))),
      ratio: (a, b) => K.div(K.elementAt(BigInt(a)), K.elementAt(BigInt(b))),
    };
    return entries as Entries<C, unknown>;
  }
  if (has(K, QuotientFieldCategory) && has(K.base, GcdDomain)) {
    const R = K.base;
    return {
      eliminate: fractionFreeElimination(R),
      clear: (values) => K.commonDenominator(values).numerators,
      ratio: K.fraction,
      residue: has(R, IntegerNumberSystem) ? (a) => Number(mod(R.toInteger(a), BigInt(TRACE_PRIME))) : undefined,
    };
  }
  const entries: Entries<C, C> = { eliminate: fractionFreeElimination(K), clear: (values) => values, ratio: K.div };
  return entries as Entries<C, unknown>;
}

export function workspace<P, C>(R: PolynomialCategory<P, C>, control?: Control): Workspace<P, C> {
  const entries = entriesOf(requiring(R.base, Field, 'a Gröbner basis'));
  const table = new MonomialTable(R.variables.names.length, R.exponents.compare);
  function read(p: P): Sparse<unknown> {
    const terms = R.terms(p);
    const row = { columns: terms.map((_, i) => i), coefficients: entries.clear(terms.map((t) => t.coefficient)) };
    const { coefficients } = entries.eliminate(row, new Array(terms.length), terms.length);
    return { monomials: terms.map((t) => table.intern(t.exponents)), coefficients };
  }
  return {
    ...{ ...entries, table, control },
    read: (polynomials) => polynomials.filter((p) => !R.isZero(p)).map(read),
    write: ({ monomials, coefficients }, divisor) =>
      R.fromTerms(
        monomials.map((m, i) => ({ coefficient: entries.ratio(coefficients[i], divisor), exponents: m.exponents })),
      ),
  };
}
