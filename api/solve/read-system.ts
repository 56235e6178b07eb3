import { requiring } from '../../categories/category.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { Fraction } from '../../domains/numbers/fraction.ts';
import type { Rational } from '../../domains/numbers/rational.ts';
import type { DistributedRing } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { ringNotation } from '../../packages/fields/tower.ts';
import { compareNames } from '../../packages/parsing/names.ts';
import type { Parsed } from '../../packages/parsing/parser.ts';
import { valueIn } from '../../packages/parsing/read.ts';
import { divisorsIn } from '../../packages/parsing/subexpressions.ts';
import { type Polynomial, type PolynomialSystem, rationalPolynomials } from '../../packages/solve/system.ts';
import type { Registry } from '../../registry/registry.ts';
import { isRational } from '../jobs/base-field.ts';
import { Inverses, inversesNeeded } from '../jobs/coefficient-ring.ts';
import type { CoefficientOptions, Options } from '../jobs/options.ts';
import { Reader } from '../jobs/reader.ts';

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
export function listItems(text: string): string[] {
  if (typeof text !== 'string') throw new InvalidError('equations and variables must be given as text');
  const inside = /^\s*[[{](.*)[\]}][\s;]*$/s.exec(text)?.[1];
  const isList = inside !== undefined && /^[^[{]*[\]}]/.exec(inside) === null;
  return splitOutsideBrackets(isList ? inside : text, ',;\n');
}

/** A system as it was typed: its equations, cleared of fractions, hold where `denominator` is not zero. */
export interface TypedSystem extends PolynomialSystem {
  readonly denominator?: Polynomial;
}

function overQ(reader: Reader, parsed: readonly Parsed[], units: readonly string[]): readonly Parsed[] {
  const adjoined = reader.adjoin(parsed, units);
  if (isRational(adjoined.ring)) return adjoined.parsed;
  const remedy =
    adjoined.ring.characteristic === 0n
      ? 'list each further letter or number in "variables", with its equation if it has one'
      : 'groebnerBasis works over every field';
  throw new UnsupportedError(`solve works over Q, not over ${ringNotation(adjoined.ring)}; ${remedy}`);
}

/** The numerators of equations with unknowns in denominators. Every divisor counts, even one that cancels. */
function cleared(ring: DistributedRing<Rational>, parsed: readonly Parsed[], options: Options): TypedSystem {
  const R = requiring(ring, GcdDomain, 'solve');
  const K = Fraction(R);
  const numerator = (expression: Expression): Polynomial => K.numerator(valueIn(K, { expression, names: [] }, options));
  const equations = parsed.map(({ expression }) => numerator(expression));
  const divisors = parsed.flatMap(({ expression }) => divisorsIn(expression)).map(numerator);
  const denominator = divisors.reduce((a, b) => R.lcm(a, b));
  return { ring, equations, denominator: ring.totalDegree(denominator) > 0 ? denominator : undefined };
}

/**
 * Reads equations. Without a list of variables, they are the names that occur, in alphabetical order; I or i is one of
 * them if there are equations enough for all.
 */
export function readSystem(registry: Registry, texts: readonly string[], options: CoefficientOptions): TypedSystem {
  const { variables = options.variable, limits, onWarning } = options;
  const reader = new Reader(registry, options);
  const names = variables === undefined ? undefined : [variables].flat().flatMap(listItems);
  const typed = texts.flatMap(listItems).map((text) => reader.expression(text, names));
  const letters = new Set(typed.flatMap((equation) => equation.names));
  const units = reader.imaginaryUnits(typed);
  const areUnknowns = names === undefined && typed.length >= letters.size;
  if (areUnknowns) for (const unit of units) onWarning?.(`${unit} is read as an unknown, not as the imaginary unit`);
  const parsed = overQ(reader, typed, areUnknowns ? [] : units);

  const unknowns = names ?? [...letters].sort(compareNames);
  if (unknowns.length === 0) throw new InvalidError('the system has no variable; name some with "variables"');
  checkLimit('variables', unknowns.length, 'the number of variables', limits);
  const ring = rationalPolynomials(unknowns);
  if (parsed.some(({ expression }) => inversesNeeded(expression, unknowns) === Inverses.all)) {
    return cleared(ring, parsed, options);
  }
  return { ring, equations: parsed.map((equation) => valueIn(ring, equation, options)) };
}
