import { InvalidError } from '../../foundation/errors.ts';

/** A coefficient: an integer, a short decimal, or text such as `1/3` or `t^2`. */
export type Coefficient = bigint | number | string;

/** A double keeps this many decimal digits, so a number with no more is as it was typed. */
const EXACT_DIGITS = 15;

const isNumeral = (item: unknown): boolean => /^-?\d[\d./]*$/.test(typeof item === 'object' ? '' : String(item));

/** Whether a value is a list of two numbers or more, which may be written as text. */
export const isListOfNumbers = (value: unknown): value is readonly Coefficient[] =>
  Array.isArray(value) && value.length > 1 && value.every(isNumeral);

/** A number as its digits. One that may have been rounded is refused. */
export function numberText(value: number | bigint): string {
  const text = `${value}`;
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return text;
  if (/^-?\d+\.\d+$/.test(text) && text.replace(/^[-0.]+|\./g, '').length <= EXACT_DIGITS) return text;
  throw new InvalidError(`the number ${text} may have been rounded; give its digits as text or as a bigint`);
}

/** A list of coefficients as the parser reads it. */
export function listText(list: readonly unknown[]): string {
  if (list.length === 0) throw new InvalidError('a list of coefficients is empty');
  const items = Array.from(list, (item) => {
    if (typeof item === 'number' || typeof item === 'bigint') return numberText(item);
    if (typeof item === 'string' && !/[,;]/.test(item.replace(/\([^()]*\)/g, ''))) return item;
    throw new InvalidError('each coefficient in a list must be one number, or its text');
  });
  return items.length === 1 ? items[0] : `[${items.join(', ')}]`;
}
