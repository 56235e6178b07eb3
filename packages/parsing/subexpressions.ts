import type { Expression } from '../../categories/printing/expression.ts';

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
