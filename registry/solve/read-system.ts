import { InvalidError } from '../../categories/foundation/errors.ts';
import { checkLimit, type Limits } from '../../categories/foundation/limits.ts';
import { compareNames } from '../../packages/parsing/names.ts';
import { parseExpression } from '../../packages/parsing/parser.ts';
import { valueIn } from '../../packages/parsing/read.ts';
import { type PolynomialSystem, rationalPolynomials } from '../../packages/solve/system.ts';

/** The text between the separators that no bracket encloses. */
export function splitOutsideBrackets(text: string, separators: string): string[] {
  const items = [''];
  let depth = 0;
  for (const sign of text) {
    depth += Number('([{'.includes(sign)) - Number(')]}'.includes(sign));
    // After a backslash, a comma or a semicolon is a LaTeX space.
    if (depth <= 0 && separators.includes(sign) && !items.at(-1)!.endsWith('\\')) items.push('');
    else items[items.length - 1] += sign;
  }
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

/** The items of a list, which may be in brackets, with commas, semicolons or line ends between them. */
function itemsOf(text: string): string[] {
  if (typeof text !== 'string') throw new InvalidError('equations and variables must be given as text');
  const inside = /^\s*[[{](.*)[\]}][\s;]*$/s.exec(text)?.[1];
  const isList = inside !== undefined && /^[^[{]*[\]}]/.exec(inside) === null;
  return splitOutsideBrackets(isList ? inside : text, ',;\n');
}

/** Reads equations. Without a list of variables, they are the names that occur, in alphabetical order. */
export function readSystem(
  texts: readonly string[],
  variables?: string | readonly string[],
  limits?: Partial<Limits>,
): PolynomialSystem {
  const names = variables === undefined ? undefined : [variables].flat().flatMap(itemsOf);
  const parsed = texts.flatMap(itemsOf).map((text) => parseExpression(text, { names, limits }));
  const unknowns = names ?? [...new Set(parsed.flatMap((equation) => equation.names))].sort(compareNames);
  if (unknowns.length === 0) throw new InvalidError('the system has no variable; name some with "variables"');
  checkLimit('variables', unknowns.length, 'the number of variables', limits);
  const ring = rationalPolynomials(unknowns);
  return { ring, equations: parsed.map((equation) => valueIn(ring, equation, { limits })) };
}
