/** The principal root of a number: its argument lies in (-π/degree, π/degree]. */
export interface Radical {
  readonly radicand: Expression;
  readonly degree: number;
}

/** The one tree behind reading, plain text and LaTeX. A radical is a symbol, whose name is its text. */
export type Expression =
  | { readonly kind: 'natural'; readonly value: bigint }
  | { readonly kind: 'symbol'; readonly name: string; readonly radical?: Radical }
  | { readonly kind: 'negation'; readonly operand: Expression }
  | { readonly kind: 'sum'; readonly terms: readonly Expression[] }
  | { readonly kind: 'product'; readonly factors: readonly Expression[] }
  | { readonly kind: 'quotient'; readonly numerator: Expression; readonly denominator: Expression }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: bigint }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'literal'; readonly text: string };

/** A name or a radical. */
export type SymbolExpression = Extract<Expression, { kind: 'symbol' }>;

const isNatural = (e: Expression, value: bigint): boolean => e.kind === 'natural' && e.value === value;

function integer(value: bigint): Expression {
  return value < 0n ? negation(integer(-value)) : { kind: 'natural', value };
}

function negation(operand: Expression): Expression {
  return operand.kind === 'negation' ? operand.operand : { kind: 'negation', operand };
}

function sum(parts: readonly Expression[]): Expression {
  const terms = parts.flatMap((part) => (part.kind === 'sum' ? part.terms : isNatural(part, 0n) ? [] : [part]));
  return terms.length > 1 ? { kind: 'sum', terms } : (terms[0] ?? integer(0n));
}

function product(parts: readonly Expression[]): Expression {
  const factors = parts.flatMap((part) => (part.kind === 'product' ? part.factors : isNatural(part, 1n) ? [] : [part]));
  if (factors[0]?.kind === 'negation') return negation(product([factors[0].operand, ...factors.slice(1)]));
  return factors.length > 1 ? { kind: 'product', factors } : (factors[0] ?? integer(1n));
}

function quotient(numerator: Expression, denominator: Expression): Expression {
  if (numerator.kind === 'negation') return negation(quotient(numerator.operand, denominator));
  return isNatural(denominator, 1n) ? numerator : { kind: 'quotient', numerator, denominator };
}

function power(base: Expression, exponent: number | bigint): Expression {
  const n = BigInt(exponent);
  return n === 0n ? integer(1n) : n === 1n ? base : { kind: 'power', base, exponent: n };
}

/** A coefficient times a monomial, multiplied out, so that a tower of polynomial rings prints expanded. */
function term(coefficient: Expression, monomial: Expression): Expression {
  if (coefficient.kind === 'sum') return sum(coefficient.terms.map((part) => term(part, monomial)));
  return isNatural(coefficient, 0n) ? coefficient : product([coefficient, monomial]);
}

/** Builders that drop what a reader would not write: `+ 0`, `1*`, `^1`, `/1`. */
export const Expression = {
  integer,
  negation,
  sum,
  product,
  quotient,
  power,
  term,
  symbol: (name: string): Expression => ({ kind: 'symbol', name }),
  list: (items: readonly Expression[]): Expression => ({ kind: 'list', items }),
  literal: (text: string): Expression => ({ kind: 'literal', text }),
};
