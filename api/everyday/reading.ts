import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { notUsing } from '../../packages/parsing/fresh-variables.ts';
import { compareNames } from '../../packages/parsing/names.ts';
import type { Parsed } from '../../packages/parsing/parser.ts';
import type { Registry } from '../../registry/registry.ts';
import { Inverses, inversesNeeded } from '../jobs/coefficient-ring.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { Reader } from '../jobs/reader.ts';

/** Some texts, with the ring that holds their numbers, and their letters. */
export interface TypedPolynomials {
  readonly ring: CommutativeRing<unknown>;
  readonly parsed: readonly Parsed[];
  /** Those that the options declare, in their order, then x, then the others in alphabetical order. */
  readonly letters: readonly string[];
  /** The declared ones among them. */
  readonly declared: readonly string[];
}

/** Reads polynomials over one ring. With `needsUnknown`, an I or i that is the only letter is that unknown. */
export function readPolynomials(
  registry: Registry,
  texts: readonly string[],
  options: CoefficientOptions,
  needsUnknown: boolean = false,
): TypedPolynomials {
  if (texts.length === 0) throw new InvalidError('"polynomials" must hold at least one polynomial');
  const reader = new Reader(registry, options);
  const typed = texts.map((text): Parsed => {
    const { unknown: _, parameters: __, ...parsed } = reader.univariate(text, { anyUnknown: true });
    return parsed;
  });
  const lettersOf = (all: readonly Parsed[], R: CommutativeRing<unknown>): string[] =>
    [...new Set(all.flatMap(({ names }) => names))].filter((name) => !R.symbols().has(name));
  const isUnknown = needsUnknown && options.variable === undefined && lettersOf(typed, reader.ground).length === 1;
  const { ring, parsed } = reader.adjoin(typed, isUnknown ? [] : reader.imaginaryUnits(typed));
  const declared = [...new Set(reader.declared)];
  const found = lettersOf(parsed, ring).sort((a, b) => Number(b === 'x') - Number(a === 'x') || compareNames(a, b));
  const letters = [...new Set([...declared, ...found])];
  checkLimit('variables', letters.length, 'the number of variables', options.limits);
  return { ring: notUsing(ring, ...letters), parsed, letters, declared };
}

/** The unknown, which is `variable`, or x, or the only letter, and the other letters that occur. */
export function unknownOf(
  { letters, parsed }: TypedPolynomials,
  { variable, carried }: CoefficientOptions,
): [unknown: string, parameters: string[]] {
  const occurring = letters.filter((name) => parsed.some(({ names }) => names.includes(name)));
  const [brought] = variable === undefined ? (carried?.unknowns.values() ?? []) : [];
  if (brought !== undefined) return [brought, occurring.filter((name) => name !== brought)];
  if (variable === undefined && occurring.length > 1 && !occurring.includes('x')) {
    throw new InvalidError(`which of ${occurring.join(', ')} is the unknown? Call it x, or name it with "variable"`);
  }
  const unknown = variable !== undefined ? letters[0] : occurring.length === 1 ? occurring[0] : 'x';
  return [unknown, occurring.filter((name) => name !== unknown)];
}

/** What the divisions in the texts ask of a ring with these parameters. */
export const inversesIn = ({ parsed }: TypedPolynomials, parameters: readonly string[]): Inverses =>
  parsed.reduce<Inverses>(
    (most, { expression }) => Math.max(most, inversesNeeded(expression, parameters)) as Inverses,
    Inverses.none,
  );
