import fc from 'fast-check';
import type { SetCategory } from '../../categories/basic/set.ts';
import { categoriesOf, type Category, type Draw, type Law } from '../../categories/category.ts';
import { InvalidError } from '../../foundation/errors.ts';
import type { Random } from '../../foundation/random.ts';

/** What to check, and how hard. */
export interface ConformanceOptions {
  /** Check this category and its ancestors. By default, every category that the domain claims. */
  readonly category?: Category;
  /** Random trials of each law: 100 by default. */
  readonly runs?: number;
  readonly seed?: number;
}

/** A law that fails, with the simplest elements found that show it. */
export class LawViolation extends InvalidError {
  readonly category: string;
  readonly law: string;
  /** The law's elements, then the scalars that it drew, as text. */
  readonly counterexample: readonly string[];

  constructor(domain: string, category: string, law: string, counterexample: readonly string[], cause?: unknown) {
    const elements = counterexample.map((text, i) => `${String.fromCharCode(97 + i)} = ${text}`).join(', ');
    const thrown = cause instanceof Error ? ` (it throws: ${cause.message})` : '';
    super(`${domain} breaks the ${category} law "${law}"${elements && ` at ${elements}`}${thrown}`);
    this.category = category;
    this.law = law;
    this.counterexample = counterexample;
  }
}

/** As fine as the greatest bound of `Random`, or some values could never be drawn. */
const CHOICE_RANGE = 2 ** 32;

/**
 * An element is built from a list of choices, and fast-check shrinks the list. So any domain with a `random` gets
 * shrinking, with no shrinker of its own (the design of MacIver's Hypothesis).
 */
function replay(choices: readonly number[]): Random {
  let at = 0;
  return { below: (bound) => Math.floor(((choices[at++] ?? 0) / CHOICE_RANGE) * bound) };
}

/** Runs a law on four lists of choices: one for each element, and one for what it draws. */
function trial<T>(domain: SetCategory<T>, law: Law<never>, choices: number[][], shown: (() => string)[] = []): boolean {
  const drawFrom =
    (source: Random): Draw =>
    (from) => {
      const element = from.random(source);
      shown.push(() => from.format(element));
      return element;
    };
  const [a, b, c] = choices.slice(0, Math.min(law.length - 1, 3)).map((list) => drawFrom(replay(list))(domain));
  return law(domain as never, a, b, c, drawFrom(replay(choices[3])));
}

/** How many choices a large element of the domain takes. */
function choicesNeeded<T>(domain: SetCategory<T>): number {
  let count = 0;
  domain.random({ below: (bound) => (count++ < 1000 ? Math.max(bound - 1, 0) : 0) });
  return Math.min(count + 8, 1000);
}

/**
 * Checks a domain against the laws of its categories, from any test runner. It throws a `LawViolation` with a shrunk
 * counterexample, or returns the laws that held.
 */
export function checkLaws<T>(domain: SetCategory<T>, options: ConformanceOptions = {}): string[] {
  const { category, runs = 100, seed = 1 } = options;
  if (!Number.isInteger(runs) || runs < 1) throw new InvalidError('the number of runs must be a positive integer');
  const length = choicesNeeded(domain);
  const list = fc.array(fc.noBias(fc.nat(CHOICE_RANGE - 1)), { minLength: length, maxLength: length });
  const held: string[] = [];
  for (const { name, laws } of categoriesOf(category ? { categories: [category] } : domain)) {
    for (const [statement, law] of Object.entries(laws)) {
      const property = fc.property(fc.tuple(list, list, list, list), (choices) => trial(domain, law, choices));
      // A law about the domain alone has nothing to vary.
      const numRuns = law.length === 1 ? 1 : runs;
      const { counterexample, errorInstance } = fc.check(property, { numRuns, seed: seed + held.length });
      if (counterexample) {
        const shown: (() => string)[] = [];
        let cause: unknown;
        try {
          trial(domain, law, counterexample[0], shown);
        } catch {
          cause = errorInstance;
        }
        throw new LawViolation(
          domain.name,
          name,
          statement,
          shown.map((show) => show()),
          cause,
        );
      }
      held.push(`${name}: ${statement}`);
    }
  }
  return held;
}
