import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import { SymmetricPolynomials } from '../../domains/symmetric/symmetric-polynomials.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit } from '../../foundation/limits.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { notUsing } from '../../packages/parsing/fresh-variables.ts';
import { compareNames } from '../../packages/parsing/names.ts';
import type { Parsed } from '../../packages/parsing/parser.ts';
import { elementaryForm } from '../../packages/symmetric/elementary-form.ts';
import { SymmetricBases } from '../../packages/symmetric/symmetric-bases.ts';
import type { Registry } from '../../registry/registry.ts';
import { type Answer, over, printable } from '../jobs/answer.ts';
import { coefficientRing, Inverses, inversesNeeded } from '../jobs/coefficient-ring.ts';
import { coefficientOptions, type Job } from '../jobs/job.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { type OverRing, Reader } from '../jobs/reader.ts';
import { type RepresentationOptions, withRepresentation } from '../jobs/representation.ts';
import { setsOfNames } from '../jobs/variables.ts';

const BASES = ['elementary', 'power', 'monomial'] as const;

/** What `symmetric` takes. */
export interface SymmetricOptions extends CoefficientOptions, RepresentationOptions {
  /**
   * The variables, as a list or with commas. A semicolon starts another set, as in `x1,x2; y1,y2`. Other names are
   * parameters. By default every name is a variable, except the symbols of the ring.
   */
  readonly variables?: string | readonly string[];
  /** The basis that the answer prints in. `elementary` is always among its fields. */
  readonly basis?: 'elementary' | 'power' | 'monomial';
}

/** A symmetric polynomial in other bases. */
export interface SymmetricAnswer extends Answer {
  /** In e1, e2, …; further sets of variables take f, g, h. */
  readonly elementary: string;
  /** With that `basis`, in the power sums p1, p2, …. */
  readonly power?: string;
  /** With that `basis`, in the monomial sums M(…). */
  readonly monomial?: string;
  readonly variables: readonly string[];
}

/** Answers a `symmetric` job. I or i stays a parameter, unless the polynomial is symmetric only when it is √-1. */
export function answerSymmetric(registry: Registry, polynomial: string, options: SymmetricOptions): SymmetricAnswer {
  if (!BASES.includes(options.basis ?? 'elementary')) throw new InvalidError(`"basis" must be ${BASES.join(' or ')}`);
  const reader = new Reader(registry, options);
  const parsed = [reader.expression(polynomial)] as const;
  const units = reader.imaginaryUnits(parsed);
  const adjoining = (roots: readonly string[]): SymmetricAnswer =>
    withRepresentation(registry, options, 'symmetric', (control) =>
      inOtherBases(registry, reader.adjoin(parsed, roots), control),
    );
  try {
    const answer = adjoining([]);
    reader.keepAsParameters(units.filter((unit) => !answer.variables.includes(unit)));
    return answer;
  } catch (error) {
    if (units.length === 0 || !(error instanceof InvalidError)) throw error;
    return adjoining(units);
  }
}

function inOtherBases(
  registry: Registry,
  { ring: ground, parsed: [parsed] }: OverRing<readonly [Parsed]>,
  options: Omit<SymmetricOptions, 'representation'> & PolynomialControl,
): SymmetricAnswer {
  const { basis = 'elementary', limits } = options;
  const constants = ground.symbols();
  const sorted = parsed.names.filter((name) => !constants.has(name)).sort(compareNames);
  const sets = options.variables === undefined ? [sorted.length > 0 ? sorted : ['x1']] : setsOfNames(options.variables);
  if (sets.some((set) => set.length === 0)) throw new InvalidError('"variables" has a set with no variable');
  const variables = sets.flat();
  checkLimit('variables', variables.length, 'the number of variables', limits);

  const parameters = sorted.filter((name) => !variables.includes(name));
  const inverses =
    inversesNeeded(parsed.expression, parameters) || (basis === 'power' ? Inverses.numbers : Inverses.none);
  const S = SymmetricPolynomials(
    coefficientRing(registry, notUsing(ground, ...variables), parameters, inverses),
    sets.map((set) => set.length),
  );
  const bases = new SymmetricBases(S, options);
  const { elementaryRing: E, powerSumRing: P } = bases;
  const taken = [...E.variables.names, ...(basis === 'power' ? P.variables.names : [])];
  const clash = [...parameters, ...constants.keys()].find((name) => taken.includes(name));
  if (clash) throw new InvalidError(`the parameter ${clash} has a name that the answer uses; rename it`);

  const form = elementaryForm(bases, variables, parsed, options);
  const elementary = E.toExpression(form);
  const shown: Expression = {
    elementary: () => elementary,
    power: () => P.toExpression(bases.elementaryToPowerSums(form)),
    monomial: () => S.toExpression(bases.fromElementary(form)),
  }[basis]();
  const text = toText(shown);
  const fields = { elementary: shown === elementary ? text : toText(elementary), [basis]: text, variables };
  return over(
    S.base,
    printable({ ...fields }, { toString: () => text, toLatex: () => toLatex(shown), toJSON: () => fields }),
  );
}

/** The options in the fields of a `symmetric` job. */
export function symmetricOptions(job: Job): SymmetricOptions {
  return {
    ...coefficientOptions(job),
    basis: job.optionalChoice('basis', BASES),
    representation: job.optionalText('representation'),
  };
}
