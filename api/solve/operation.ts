import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { isGroupName } from '../../packages/groups/names/group-named.ts';
import { awayFrom } from '../../packages/solve/denominators.ts';
import { listSolutions, primitiveRoute, solveSystem } from '../../packages/solve/index.ts';
import type { Registry } from '../../registry/registry.ts';
import { SOLVING_METHODS } from '../../registry/slots/solve.ts';
import { type GroupGenerator, readLinearGroup } from '../invariants/read-group.ts';
import { over } from '../jobs/answer.ts';
import { checkedDigits } from '../jobs/digits.ts';
import { coefficientOptions, type Job } from '../jobs/job.ts';
import type { CoefficientOptions, Options } from '../jobs/options.ts';
import { type RepresentationOptions, withRepresentation } from '../jobs/representation.ts';
import { solveAnswer, type SolveAnswer } from './answer.ts';
import { shortRadicals } from './radicals.ts';
import { readSystem, splitOutsideBrackets } from './read-system.ts';

/** A label, a name, or generators: a list, or one text with commas between them. `()` is the trivial group. */
/** @inline */
type GroupText = string | readonly GroupGenerator[];

/** What `solve` takes. */
export interface SolveOptions extends CoefficientOptions, RepresentationOptions {
  /** The unknowns in order. By default, the names that occur, in alphabetical order. */
  readonly variables?: string | readonly string[];
  /** A group that preserves the system. By default, it is found among permutations and sign changes. */
  readonly group?: GroupText;
  /** `auto` by default, `hironaka`, `primitive`, `tower`, `graded`, `direct`, or a plugin's. */
  readonly method?: string;
  /** The groups that the method `tower` passes through, from the top down. By default it finds some. */
  readonly tower?: readonly GroupText[];
  /** The decimal places of each coordinate: 20 by default. Small coordinates get as many significant digits. */
  readonly digits?: number;
}

function readSymmetries(text: GroupText, n: number, { limits }: Options): LinearGroup<Rational> {
  if (typeof text !== 'string' && !Array.isArray(text))
    throw new InvalidError('a group must be a label such as "5T2", a name such as "D4", or generators');
  const generators = typeof text !== 'string' || isGroupName(text) ? text : splitOutsideBrackets(text, ',;');
  return readLinearGroup(Rational, generators, n, limits);
}

/** Reads the equations and the groups, runs the chosen route and rounds the solutions. */
export function answerSolve(registry: Registry, texts: readonly string[], options: SolveOptions): SolveAnswer {
  const { tower, method = tower ? 'tower' : 'auto' } = options;
  const digits = checkedDigits(options);
  if (tower && (method !== 'tower' || !Array.isArray(tower)))
    throw new InvalidError('"tower" must be a list of groups, for the method tower');
  const system = readSystem(registry, texts, options);
  const { ring, denominator } = system;
  const read = (text: GroupText): LinearGroup<Rational> => readSymmetries(text, ring.variables.names.length, options);
  const route = tower ? primitiveRoute(() => tower.map(read)) : registry.get(SOLVING_METHODS, method);
  const given = options.group === undefined ? undefined : read(options.group);
  const exact = withRepresentation(registry, options, `the method ${method}`, (control) => {
    const { equations, group } = denominator ? awayFrom(system, denominator, control) : { ...system, group: undefined };
    return solveSystem(ring, equations, { ...control, group: given ?? group, route });
  });
  if (denominator && exact.dimension > 0) {
    options.onWarning?.(
      `points where ${ring.format(denominator)} is zero are no solutions, although the equations shown may hold there`,
    );
  }
  return over(
    Rational,
    solveAnswer(exact, listSolutions(exact.families, digits, options), shortRadicals(exact, options)),
  );
}

/** The options in a job. As in a job for invariants, a group's generators may also come as `generators`. */
export function solveOptions(job: Job): SolveOptions {
  const { group, generators, tower } = job.fields;
  return {
    ...coefficientOptions(job),
    method: job.optionalText('method'),
    representation: job.optionalText('representation'),
    digits: job.optionalInteger('digits'),
    group: (group ?? generators ?? undefined) as GroupText | undefined,
    tower: (typeof tower === 'string' ? tower.split('>') : (tower ?? undefined)) as GroupText[] | undefined,
  };
}
