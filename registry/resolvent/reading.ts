import { has, requiring } from '../../categories/category.ts';
import { InvalidError } from '../../categories/foundation/errors.ts';
import { checkLimit } from '../../categories/foundation/limits.ts';
import type { Term } from '../../categories/polynomials/monomials.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { primeField } from '../../domains/numbers/zmodp.ts';
import { compareNames } from '../../packages/parsing/names.ts';
import { type Parsed, parseExpression } from '../../packages/parsing/parser.ts';
import { coefficientsIn, type ParsedUnivariate, parseUnivariate, termsIn } from '../../packages/parsing/read.ts';
import type { ResolventProblem } from '../../packages/resolvent/problem.ts';
import type { Registry } from '../core/registry.ts';
import { type Modulus, readModulus } from '../jobs/modulus.ts';
import type { Options } from '../jobs/options.ts';
import { coefficientRing, inversesNeeded, Inverses } from '../jobs/coefficient-ring.ts';

/** Where the coefficients of typed polynomials lie. Other letters are parameters over it. */
export interface CoefficientOptions extends Options {
  /** Work modulo this prime. */
  readonly modulus?: Modulus;
  /** Work over this ring: a domain, or a type expression such as `IntegerMod(12)`. */
  readonly ring?: string | CommutativeRing<unknown>;
}

function groundRing(registry: Registry, { modulus, ring, limits }: CoefficientOptions): CommutativeRing<unknown> {
  if (modulus !== undefined && ring !== undefined) throw new InvalidError('give "modulus" or "ring", not both');
  if (modulus !== undefined) return primeField(readModulus(modulus, limits));
  if (ring === undefined) return Integer;
  return requiring(
    typeof ring === 'string' ? registry.domain(ring, undefined, limits) : ring,
    CommutativeRing,
    '"ring"',
  );
}

const isIndexed = (name: string, stem: string): boolean =>
  name.startsWith(stem) && /^\d+$/.test(name.slice(stem.length));

/** The names that stand for roots: x1, x2, …, or failing those the unknown's letter or X with an index. */
function rootNames(invariant: Parsed, unknowns: readonly string[], taken: readonly string[]): string[] {
  const bare = invariant.names.find((name) => unknowns.includes(name) || (name === 'x' && !taken.includes(name)));
  if (bare) throw new InvalidError(`the invariant holds the unknown ${bare}; write the roots as x1, x2, …`);
  const free = invariant.names.filter((name) => !taken.includes(name));
  const stem = ['x', ...unknowns, 'X'].find((letter) => free.some((name) => isIndexed(name, letter)));
  return stem === undefined ? [] : free.filter((name) => isIndexed(name, stem));
}

function checkParameters(polynomials: readonly ParsedUnivariate[]): void {
  for (const name of polynomials.flatMap(({ parameters }) => parameters)) {
    if (isIndexed(name, 'x')) throw new InvalidError(`${name} names a root, so it cannot occur in a polynomial`);
    if (polynomials.some(({ unknown }) => unknown === name)) {
      throw new InvalidError(`${name} is the unknown of one polynomial and a parameter of another`);
    }
  }
}

/** The terms with one exponent for each of `count` roots. */
function overAllRoots<C>(terms: readonly Term<C>[], roots: readonly string[], count: number, where: string): Term<C>[] {
  const positions = roots.map((name) => Number(/\d+$/.exec(name)![0]) - 1);
  const missing = roots.find((_, i) => positions[i] < 0 || positions[i] >= count);
  if (missing) {
    const known = count === 1 ? 'the only root is x1' : `the roots are x1 to x${count}`;
    throw new InvalidError(`there is no root ${missing}: ${where}${known}`);
  }
  return terms.map((term) => {
    const exponents = Array<number>(count).fill(0);
    positions.forEach((position, i) => (exponents[position] = term.exponents[i]));
    return { coefficient: term.coefficient, exponents };
  });
}

/** The problem that some texts describe, over the smallest ring in which the leading coefficients are units. */
export function readProblem(
  registry: Registry,
  texts: readonly string[],
  invariantText: string,
  options: CoefficientOptions,
): ResolventProblem<unknown> {
  if (texts.length === 0) throw new InvalidError('give at least one polynomial');
  const ground = groundRing(registry, options);
  const constants = [...ground.symbols().keys()];
  const parsed = texts.map((text) => parseUnivariate(text, { ...options, constants }));
  checkParameters(parsed);
  const invariant = parseExpression(invariantText, { names: constants, limits: options.limits });
  const taken = [...constants, ...parsed.flatMap(({ parameters }) => parameters)];
  const unknowns = parsed.map(({ unknown }) => unknown);
  const roots = rootNames(invariant, unknowns, taken);
  const parameters = [...new Set([...taken, ...invariant.names])]
    .filter((name) => !roots.includes(name) && !constants.includes(name))
    .sort(compareNames);
  checkLimit('variables', roots.length + parameters.length, 'the number of variables', options.limits);

  const readOver = (inverses: Inverses): ResolventProblem<unknown> => {
    const ring = coefficientRing(registry, ground, parameters, inverses);
    const polynomials = parsed.map((f) => coefficientsIn(ring, f.unknown, f, options));
    const where = ring.characteristic === 0n ? '' : `modulo ${ring.characteristic}, `;
    const constant = polynomials.findIndex((f) => f.length < 2);
    if (constant >= 0) {
      const which = texts.length === 1 ? 'the polynomial' : `polynomial ${constant + 1}`;
      throw new InvalidError(`${where}${which} is constant in ${unknowns[constant]}, so it has no roots to permute`);
    }
    if (polynomials.some((f) => ring.recip(f.at(-1)) === undefined)) {
      if (inverses < Inverses.all) return readOver(has(ground, Field) ? Inverses.all : ((inverses + 1) as Inverses));
      throw new InvalidError(`a leading coefficient is no unit of ${ring.name}`);
    }
    const count = polynomials.reduce((sum, f) => sum + f.length - 1, 0);
    const terms = termsIn(ring, roots, invariant, options);
    return { ring, polynomials, invariant: overAllRoots(terms, roots, count, where) };
  };
  const needs = [...parsed, invariant].map(({ expression }) => inversesNeeded(expression, parameters));
  return readOver(Math.max(...needs) as Inverses);
}
