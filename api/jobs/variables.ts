import { InvalidError } from '../../foundation/errors.ts';
import { isName, letterAt } from '../../packages/parsing/names.ts';

/** `x[1]`, `x_{1}` and `x₁` name the variable `x1` here as they do in a polynomial. */
function spelledPlainly(name: string): string {
  const letter = letterAt(name, 0);
  return letter?.end === name.length ? letter.name : name;
}

/** The names in a list, or in text with commas or spaces between them. A semicolon starts another set. */
export function setsOfNames(variables: string | readonly string[], field: string = 'variables'): string[][] {
  const texts = [variables].flat();
  if (texts.some((text) => typeof text !== 'string')) throw new InvalidError(`${field} must be given as text`);
  const sets = texts
    .join()
    .replace(/^\s*[[{](.*)[\]}][\s;]*$/s, '$1')
    .split(';')
    .map((set) => (set.match(/[^\s,]+/g) ?? []).map(spelledPlainly));
  const stray = sets.flat().find((name) => !isName(name));
  if (stray) throw new InvalidError(`"${field}" must be names, such as x1,x2,x3; ${stray} is none`);
  return sets;
}
