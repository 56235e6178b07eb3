// The ring over which some results and texts are read together.
import { InvalidError } from '../../foundation/errors.ts';
import { canCoerce } from '../../packages/coercion/coercion.ts';
import { ringNotation, towerOf } from '../../packages/fields/tower.ts';
import { parseExpression } from '../../packages/parsing/parser.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { Registry } from '../../registry/registry.ts';
import { isRational } from '../jobs/base-field.ts';
import { isGiven } from '../jobs/job.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { Reader } from '../jobs/reader.ts';
import { setsOfNames } from '../jobs/variables.ts';
import type { NamedRing, Origin, Written } from './written.ts';

const KEYS = ['modulus', 'field', 'ring'] as const;

const isNamed = (named: NamedRing): boolean => KEYS.some((key) => isGiven(named[key]));
const areAlike = (a: NamedRing, b: NamedRing): boolean => KEYS.every((key) => a[key] === b[key]);
const namedIn = ({ modulus, field, ring }: NamedRing): NamedRing => ({ modulus, field, ring });
const union = (lists: readonly (readonly string[])[]): string[] => [...new Set(lists.flat())];

/** What the answer of a call with these options hands on, if it holds over the ring `R`. */
export function originOver(registry: Registry, options: CoefficientOptions, R?: CommutativeRing<unknown>): Origin {
  const named = namedIn(options);
  const { constants } = new Reader(registry, { ...named, limits: options.limits });
  const generators = (R && towerOf(R)?.extensions.map(({ generator }) => generator.name)) ?? [];
  const adjoined = generators.filter((name) => !constants.includes(name));
  const parameters = [...(R?.symbols().keys() ?? [])].filter((name) => ![...constants, ...adjoined].includes(name));
  const [[variable], declared] = [options.variable, options.variables].map((names) => setsOfNames(names ?? []).flat());
  const names = union([variable ? [variable] : [], declared, parameters, options.carried?.names ?? []]);
  return { named, adjoined, names, parameters, variable: variable ?? options.carried?.unknowns.values().next().value };
}

const lettersOf = (
  { text, origin }: Required<Written>,
  { limits }: CoefficientOptions,
  constants: readonly string[],
): string[] =>
  parseExpression(text, { limits, names: [...origin.names, ...constants] }).names.filter(
    (name) => !constants.includes(name) && !origin.adjoined.includes(name),
  );

/**
 * The options under which the texts mean what they meant. A result goes up a tower to the ring that the options name,
 * or else to that of another result. Other rings are not mixed.
 */
export function optionsFor<O extends CoefficientOptions>(
  registry: Registry,
  written: readonly Written[],
  options: O,
): O {
  const results = written.filter((one): one is Required<Written> => one.origin !== undefined);
  if (results.length === 0) return options;
  const groundOf = (named: NamedRing): CommutativeRing<unknown> =>
    new Reader(registry, { ...named, limits: options.limits }).ground;
  const constantsOf = (named: NamedRing): string[] => (isNamed(named) ? [...groundOf(named).symbols().keys()] : []);
  const liesBelow = (a: NamedRing, b: NamedRing): boolean =>
    !isNamed(a) || areAlike(a, b) || canCoerce(groundOf(a), groundOf(b));

  const highest = results.map(({ origin }) => origin.named).reduce((a, b) => (liesBelow(b, a) ? a : b));
  const isStated = isNamed(options);
  // A `field` alone extends the ring of the results.
  const extendsThem = !isGiven(options.modulus ?? options.ring ?? highest.field);
  const named = !isStated ? highest : extendsThem ? { ...highest, field: options.field } : namedIn(options);

  for (const result of results.filter(({ origin }) => !areAlike(origin.named, named))) {
    const [own, common] = [groundOf(result.origin.named), groundOf(named)];
    // Reducing Q modulo a prime, or giving a variable a value, must be asked for.
    if (isStated && isRational(own)) continue;
    const isBeyondZ = result.text.includes('/') || result.origin.adjoined.length > 0;
    if (!liesBelow(result.origin.named, named) || (isBeyondZ && own.characteristic !== common.characteristic)) {
      const shown = isRational(own) ? ['Q', ...result.origin.adjoined].join(' with ') : ringNotation(own);
      throw new InvalidError(
        `a polynomial over ${shown} is not one over ${ringNotation(common)}; to read it as one, pass its text`,
      );
    }
    const generators = towerOf(common)?.extensions.map(({ generator }) => generator.name) ?? [];
    const clash = lettersOf(result, options, [...own.symbols().keys()]).find((name) => generators.includes(name));
    if (clash && !isStated)
      throw new InvalidError(`${clash} is a variable of one polynomial, and a number of ${ringNotation(common)}`);
  }

  const unknowns = new Map<string, string>();
  for (const result of results) {
    const { parameters, variable } = result.origin;
    if (variable === undefined && parameters.length === 0) continue;
    const letters = lettersOf(result, options, constantsOf(result.origin.named));
    const free = letters.filter((name) => !parameters.includes(name));
    const unknown =
      variable !== undefined && letters.includes(variable) ? variable : free.length === 1 ? free[0] : undefined;
    if (unknown !== undefined) unknowns.set(result.text, unknown);
  }
  const [adjoined, names] = (['adjoined', 'names'] as const).map((key) =>
    union(results.map(({ origin }) => origin[key])),
  );
  const clash = names.find((name) => adjoined.includes(name));
  if (clash) throw new InvalidError(`${clash} is a variable of one polynomial, and the imaginary unit in another`);
  return { ...options, ...named, carried: { adjoined, names, unknowns } };
}
