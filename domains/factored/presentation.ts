import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import type { Graph } from '../../foundation/printing/graph.ts';
import { toText } from '../../foundation/printing/notation.ts';
import type { KnownFactor } from './knowledge.ts';
import type { FactorState } from './state.ts';

const LONGEST_LABEL = 100;

/** A polynomial's text if it is short, else its degree. */
export function briefly<T>(R: CommutativeRing<T>, f: Dense<T>, variable: string): string {
  const isShort = f.filter((c) => !R.isZero(c)).length <= LONGEST_LABEL / 5;
  const text = isShort ? toText(denseExpression(R, f, variable)) : undefined;
  return text !== undefined && text.length <= LONGEST_LABEL ? text : `a polynomial of degree ${f.length - 1}`;
}

/** The constant in front of the factors. */
export function unitExpression<T>(R: CommutativeRing<T>, { unit, denominator }: FactorState<T>): Expression {
  return Expression.quotient(R.toExpression(unit), R.toExpression(denominator));
}

/** The powers of the factors. */
export function factorPowers<T>(
  R: CommutativeRing<T>,
  factors: readonly KnownFactor<T>[],
  variable: string,
): Expression[] {
  return factors.map(({ factor, multiplicity }) =>
    Expression.power(denseExpression(R, factor, variable), multiplicity),
  );
}

/** Arrows run from a product to its factors, and from an outer component to its composition, as in Lehobey's B.1. */
export function factorGraph<T>(R: CommutativeRing<T>, { nodes }: FactorState<T>, variable: string): Graph {
  return {
    nodes: nodes.map(({ id, polynomial, most, children }) => {
      const status = most === 1 ? '\nirreducible' : most > 1 && children.length === 0 ? '\nmay split' : '';
      return `f${id} = ${briefly(R, polynomial, variable)}${status}`;
    }),
    marked: nodes.flatMap(({ id, most }) => (most === 1 ? id : [])),
    edges: nodes.flatMap(({ id, children, multiplicity, decomposition }) => [
      ...children.map((to) => {
        const power = nodes[to].multiplicity / multiplicity;
        return { from: id, to, label: power > 1 ? `power ${power}` : undefined };
      }),
      ...(decomposition
        ? [{ from: decomposition.outer, to: id, label: `at ${briefly(R, decomposition.inner, variable)}` }]
        : []),
    ]),
  };
}
