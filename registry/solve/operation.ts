import { InvalidError } from '../../categories/foundation/errors.ts';
import { checkLimit } from '../../categories/foundation/limits.ts';
import type { LinearGroup } from '../../domains/matrix-groups/linear-group.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { listSolutions, primitiveRoute, solveSystem } from '../../packages/solve/index.ts';
import type { Registry } from '../core/registry.ts';
import { type GroupGenerator, isLabel, readLinearGroup } from '../invariants/read-group.ts';
import type { Job } from '../jobs/job.ts';
import type { Options } from '../jobs/options.ts';
import { type SolveAnswer, solveAnswer } from './answer.ts';
import { readSystem, splitOutsideBrackets } from './read-system.ts';
import { SOLVING_METHODS } from './slots.ts';

/** A label such as `5T2`, or generators: a list, or one text with commas between them. `()` is the trivial group. */
/** @inline */
type GroupText = string | readonly GroupGenerator[];

/** What `solve` takes. */
export interface SolveOptions extends Options {
  /** The unknowns in order. By default, the names that occur, in alphabetical order. */
  readonly variables?: string | readonly string[];
  /** A group that preserves the system. By default, it is found among permutations and sign changes. */
  readonly group?: GroupText;
  /** `auto` by default, `hironaka`, `primitive`, `tower`, `direct`, or a plugin's. */
  readonly method?: string;
  /** The groups that the method `tower` passes through, from the top down. By default it finds some. */
  readonly tower?: readonly GroupText[];
  /** The decimal places of each coordinate: 20 by default. Small coordinates get as many significant digits. */
  readonly digits?: number;
}

const DEFAULT_DIGITS = 20;

function readGroup(text: GroupText, n: number, { limits }: Options): LinearGroup<Rational> {
  if (typeof text !== 'string' && !Array.isArray(text))
    throw new InvalidError('a group must be a label such as "5T2", or generators');
  return readLinearGroup(
    Rational,
    typeof text !== 'string' || isLabel(text) ? text : splitOutsideBrackets(text, ',;'),
    n,
    limits,
  );
}

export function answerSolve(registry: Registry, texts: readonly string[], options: SolveOptions): SolveAnswer {
  const { digits = DEFAULT_DIGITS, tower, method = tower ? 'tower' : 'auto', limits } = options;
  if (!Number.isInteger(digits) || digits < 1) throw new InvalidError('"digits" must be a positive integer');
  checkLimit('numberBits', 4 * digits, 'the number of bits in one coordinate', limits);
  if (tower && (method !== 'tower' || !Array.isArray(tower)))
    throw new InvalidError('"tower" must be a list of groups, for the method tower');
  const { ring, equations } = readSystem(texts, options.variables, limits);
  const read = (text: GroupText): LinearGroup<Rational> => readGroup(text, ring.variables.names.length, options);
  const route = tower ? primitiveRoute(() => tower.map(read)) : registry.get(SOLVING_METHODS, method);
  const group = options.group === undefined ? undefined : read(options.group);
  const exact = solveSystem(ring, equations, { ...options, group, route });
  return solveAnswer(exact, listSolutions(exact.families, digits, options));
}

/** The options in a job. As in a job for invariants, a group's generators may also come as `generators`. */
export function solveOptions(job: Job): SolveOptions {
  const { group, generators, tower } = job.fields;
  return {
    ...job.options,
    variables: job.optionalTexts('variables'),
    method: job.optionalText('method'),
    digits: job.optionalInteger('digits'),
    group: (group ?? generators ?? undefined) as GroupText | undefined,
    tower: (typeof tower === 'string' ? tower.split('>') : (tower ?? undefined)) as GroupText[] | undefined,
  };
}
