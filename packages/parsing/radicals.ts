import type { Expression, Radical, SymbolExpression } from '../../foundation/printing/expression.ts';
import { toText } from '../../foundation/printing/notation.ts';

/** The letters that stand for √-1 where nothing else claims them. */
export const IMAGINARY_UNITS: readonly string[] = ['I', 'i'];

/** A root of a number as it stands in a tree. */
export type RadicalSymbol = SymbolExpression & { readonly radical: Radical };

/** The symbol of a principal root. Its name is its text, so that equal spellings are one symbol. */
export function radicalSymbol(radicand: Expression, degree: number): RadicalSymbol {
  const unnamed = { kind: 'symbol', name: '', radical: { radicand, degree } } as const;
  return { ...unnamed, name: toText(unnamed) };
}
