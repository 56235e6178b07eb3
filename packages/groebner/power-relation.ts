// The change of order of Faugère, Gianni, Lazard and Mora, for the powers of one linear form t. Multiplying by t only
// renames the columns of a row, so all the arithmetic is row reduction, and a grading keeps the rows in blocks.
import { Echelon } from '../linear/echelon.ts';
import type { Pivots, Row } from '../linear/rows.ts';
import type { F4Setting } from './f4.ts';
import { macaulayMatrix } from './macaulay-matrix.ts';
import type { Monomial, TablePolynomial } from './monomial-table.ts';

/** Rows whose column k stands for t^k. */
export interface PowerRelations<C> {
  /** The minimal polynomial of t, up to a constant. */
  readonly minimal: Row<C>;
  /** If t generates the quotient, a relation for each variable. Its last entry is the coefficient of that variable. */
  readonly variables?: readonly Row<C>[];
}

/**
 * How the powers of t depend on each other, modulo a Gröbner basis with these `standard` monomials, greatest first.
 * `form` lists the variables in t, and as coefficients a 1 and then those of -t. `ones` is a pair of ones.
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
