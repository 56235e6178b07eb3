// The change of order of Faugère, Gianni, Lazard and Mora, for the powers of one element t. Multiplying by t only
// renames the columns of a row, so all the arithmetic is row reduction, and a grading keeps the rows in blocks.
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { Control } from '../../foundation/control.ts';
import { Echelon } from '../linear/echelon.ts';
import type { Pivots, Row } from '../linear/rows.ts';
import type { F4Setting } from './f4.ts';
import { macaulayMatrix } from './macaulay-matrix.ts';
import type { Monomial, TablePolynomial } from './monomial-table.ts';
import { standardMonomials } from './staircase.ts';
import { inKernel } from './workspace.ts';

/** Rows whose column k stands for t^k. */
export interface PowerRelations<C> {
  /** The minimal polynomial of t, up to a constant. */
  readonly minimal: Row<C>;
  /** If t generates the quotient, a relation for each variable. Its last entry is the coefficient of that variable. */
  readonly variables?: readonly Row<C>[];
}

/**
 * How the powers of t depend on each other, modulo a Gröbner basis with these `standard` monomials, greatest first.
 * `form` lists the monomials of t, and as coefficients a 1 and then those of -t. `ones` is a pair of ones.
 */
export function powerRelations<C>(
  { table, elimination, control }: F4Setting<C>,
  basis: readonly TablePolynomial<C>[],
  standard: readonly Monomial[],
  form: TablePolynomial<C>,
  ones: readonly C[],
): PowerRelations<C> {
  const size = standard.length;
  const variables = table.one.exponents.map((_, v) => table.intern(table.one.exponents.with(v, 1)));
  const wanted = [
    ...standard.map((b) => table.multiple(form, b)),
    ...variables.map((x) => ({ monomials: [x], coefficients: ones })),
  ];
  const matrix = macaulayMatrix(table, wanted, basis, 1);
  const place = new Map(standard.map((b, i) => [b, i]));
  const normalForms = matrix.rows.map(({ columns, coefficients }) =>
    elimination.reduce({ columns: [0, ...columns], coefficients }, matrix.pivots, 0),
  );

  // The columns are t times the standard monomials, those monomials, the powers of t, and one for a variable.
  const [powers, marker] = [2 * size, 3 * size + 1];
  const renamed = ({ columns, coefficients }: Row<C>, first: number): Row<C> => ({
    columns: columns.map((column) => (column === 0 ? first : size + place.get(matrix.monomials[column - 1])!)),
    coefficients,
  });
  const pivots: Pivots<C> = Array.from({ length: marker + 1 }, (_, i) =>
    i < size ? renamed(normalForms[i], i) : undefined,
  );
  const echelon = new Echelon(elimination, pivots);
  // A row says that its part in the standard monomials equals its part in the powers.
  let row: Row<C> = { columns: [powers - 1, powers], coefficients: ones };
  while (row.columns[0] < powers) {
    control?.signal?.throwIfAborted();
    echelon.keep(row);
    row = echelon.reduce({
      ...row,
      columns: row.columns.map((column) => (column < powers ? column - size : column + 1)),
    });
  }
  const inPowers = (own: Row<C>): Row<C> => ({ ...own, columns: own.columns.map((column) => column - powers) });
  if (echelon.rank < size) return { minimal: inPowers(row) };
  return {
    minimal: inPowers(row),
    variables: normalForms.slice(size).map((x) => inPowers(echelon.reduce(renamed(x, marker)))),
  };
}

/** The powers of an element t of a finite algebra. */
export interface Powers<C> {
  /** Monic. */
  readonly minimalPolynomial: Dense<C>;
  /** Each variable as a polynomial in t, if t generates the algebra. */
  readonly variables?: readonly Dense<C>[];
}

/** The relations as polynomials over `K`. `overLast` divides the entries of a row by its last one. */
export function readPowers<S, C>(
  K: CommutativeRing<C>,
  { minimal, variables }: PowerRelations<S>,
  overLast: (entries: readonly S[]) => readonly C[],
): Powers<C> {
  function dense({ columns, coefficients }: Row<S>): C[] {
    const list = Array<C>(columns.at(-1)! + 1).fill(K.zero);
    overLast(coefficients).forEach((c, k) => (list[columns[k]] = c));
    return list;
  }
  return {
    minimalPolynomial: dense(minimal),
    variables: variables?.map((row) => trimmed(K, dense(row).slice(0, -1).map(K.neg))),
  };
}

/** The powers of `t` modulo a Gröbner basis of dimension zero. */
export function powersModulo<P, C>(
  R: PolynomialCategory<P, C>,
  basis: readonly P[],
  t: P,
  control?: Control,
): Powers<C> {
  const K = R.base;
  return inKernel(R, control, (space) => {
    const { table } = space;
    const standard = standardMonomials(R, basis, control).map((exponents) => table.intern(exponents));
    const form = {
      monomials: R.terms(t).map(({ exponents }) => table.intern(exponents)),
      coefficients: space.clear([K.one, ...R.terms(t).map(({ coefficient }) => K.neg(coefficient))]),
    };
    const relations = powerRelations(space, space.read(basis), standard.reverse(), form, space.clear([K.one, K.one]));
    return readPowers(K, relations, (entries) => space.quotients(entries, entries.at(-1)));
  });
}
