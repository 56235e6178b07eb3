import type { OrderedAbelianMonoidSup } from '../basic/ordered-abelian-monoid-sup.ts';
import type { OrderedSet } from '../basic/ordered-set.ts';

/** An ordered list of variables. A variable is its position in the list, and the first is the greatest. */
export interface VariableList extends OrderedSet<number> {
  readonly names: readonly string[];
  /** The variable of that name. */
  named(name: string): number;
}

/** The exponent of each variable of a list, by position. */
export type Exponents = readonly number[];

/** The monomials in a list of variables, under a monomial order. */
export interface ExponentMonoid extends OrderedAbelianMonoidSup<Exponents> {
  readonly variables: VariableList;
  /** The name of the monomial order, such as `lex`. */
  readonly order: string;
  /** The exponents of a power of one variable. */
  single(variable: number, exponent: number): Exponents;
  /** The sum of the exponents. */
  totalDegree(exponents: Exponents): number;
}

/** A coefficient times a monomial. */
export interface Term<C> {
  readonly coefficient: C;
  readonly exponents: Exponents;
}

/** A polynomial as its non-zero terms, no two with the same monomial. */
export type Terms<C> = readonly Term<C>[];
