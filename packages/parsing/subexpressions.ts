import { Expression } from '../../foundation/printing/expression.ts';

/** The operands of an arithmetic expression. A leaf has none. */
export function childrenOf(e: Expression): readonly Expression[] {
  if (e.kind === 'sum') return e.terms;
  if (e.kind === 'product') return e.factors;
  if (e.kind === 'quotient') return [e.numerator, e.denominator];
  return e.kind === 'negation' ? [e.operand] : e.kind === 'power' ? [e.base] : [];
}

/** Everything that an expression divides by. */
export function divisorsIn(e: Expression, found: Expression[] = []): Expression[] {
  if (e.kind === 'quotient') found.push(e.denominator);
  if (e.kind === 'power' && e.exponent < 0n) found.push(e.base);
  for (const child of childrenOf(e)) divisorsIn(child, found);
  return found;
}

/** Whether the expression holds one of the names, or any name if none are given. */
export function mentions(e: Expression, names?: readonly string[]): boolean {
  return e.kind === 'symbol'
    ? (names?.includes(e.name) ?? true)
    : childrenOf(e).some((child) => mentions(child, names));
}

/** The expression with a replacement in the place of each symbol that has one. */
export function substituted(e: Expression, replacement: (name: string) => Expression | undefined): Expression {
  const inner = (child: Expression): Expression => substituted(child, replacement);
  switch (e.kind) {
    case 'symbol':
      return replacement(e.name) ?? e;
    case 'negation':
      return { ...e, operand: inner(e.operand) };
    case 'sum':
      return { ...e, terms: e.terms.map(inner) };
    case 'product':
      return { ...e, factors: e.factors.map(inner) };
    case 'quotient':
      return { ...e, numerator: inner(e.numerator), denominator: inner(e.denominator) };
    case 'power':
      return { ...e, base: inner(e.base) };
    default:
      return e;
  }
}

/** A factor as it was typed, with its positive exponent. */
export interface TypedPower {
  readonly base: Expression;
  readonly exponent: bigint;
}

/**
 * An expression as a product of powers, without multiplying any out. A division splits off only when its divisor is
 * free of the `variables`, since otherwise the parts would be no polynomials.
 */
export function typedPowers(e: Expression, variables: readonly string[], exponent: bigint = 1n): TypedPower[] {
  const powersOf = (part: Expression): TypedPower[] => typedPowers(part, variables, exponent);
  if (e.kind === 'product') return e.factors.flatMap(powersOf);
  if (e.kind === 'power' && e.exponent > 0n) return typedPowers(e.base, variables, exponent * e.exponent);
  if (e.kind === 'negation') return [{ base: Expression.integer(-1n), exponent }, ...powersOf(e.operand)];
  if (e.kind !== 'quotient' || mentions(e.denominator, variables)) return [{ base: e, exponent }];
  return [{ base: { ...e, numerator: Expression.integer(1n) }, exponent }, ...powersOf(e.numerator)];
}
