import { InvalidError } from '../../categories/foundation/errors.ts';
import { checkLimit } from '../../categories/foundation/limits.ts';
import type { Expression } from '../../categories/printing/expression.ts';
import { toLatex, toText } from '../../categories/printing/notation.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { primeField } from '../../domains/numbers/zmodp.ts';
import { SymmetricPolynomials } from '../../domains/symmetric/symmetric-polynomials.ts';
import { compareNames, isName, letterAt } from '../../packages/parsing/names.ts';
import { parseExpression } from '../../packages/parsing/parser.ts';
import { elementaryForm } from '../../packages/symmetric/elementary-form.ts';
import { SymmetricBases } from '../../packages/symmetric/symmetric-bases.ts';
import type { Registry } from '../core/registry.ts';
import { type Answer, printable } from '../jobs/answer.ts';
import type { Job } from '../jobs/job.ts';
import { type Modulus, readModulus } from '../jobs/modulus.ts';
import type { Options } from '../jobs/options.ts';
import { coefficientRing, inversesNeeded, Inverses } from '../jobs/coefficient-ring.ts';

const BASES = ['elementary', 'power', 'monomial'] as const;

/** What `symmetric` takes. */
export interface SymmetricOptions extends Options {
  /**
   * The variables, as a list or with commas. A semicolon starts another set, as in `x1,x2; y1,y2`. Other names are
   * parameters. By default every name is a variable.
   */
  readonly variables?: string | readonly string[];
  readonly modulus?: Modulus;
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

/** `x[1]`, `x_{1}` and `x₁` name the variable `x1` here as they do in a polynomial. */
function spelledPlainly(name: string): string {
  const letter = letterAt(name, 0);
  return letter?.end === name.length ? letter.name : name;
}

function setsIn(variables: string | readonly string[]): string[][] {
  const sets = [variables]
    .flat()
    .join()
    .split(';')
    .map((set) => (set.match(/[^\s,]+/g) ?? []).map(spelledPlainly));
  const names: string[] = sets.flat();
  if (sets.some((set) => set.length === 0)) throw new InvalidError('"variables" has a set with no variable');
  const stray = names.find((name) => !isName(name));
  if (stray) throw new InvalidError(`"variables" must be names, such as x1,x2,x3; ${stray} is none`);
  return sets;
}

export function answerSymmetric(registry: Registry, polynomial: string, options: SymmetricOptions): SymmetricAnswer {
  const { basis = 'elementary', modulus, limits } = options;
  if (!BASES.includes(basis)) throw new InvalidError(`"basis" must be ${BASES.join(' or ')}`);
  const declared = options.variables === undefined ? undefined : setsIn(options.variables);
  const parsed = parseExpression(polynomial, { limits, names: declared?.flat() });
  const sorted = parsed.names.toSorted(compareNames);
  const sets = declared ?? [sorted.length > 0 ? sorted : ['x1']];
  const variables = sets.flat();
  checkLimit('variables', variables.length, 'the number of variables', limits);

  const parameters = sorted.filter((name) => !variables.includes(name));
  const inverses =
    inversesNeeded(parsed.expression, parameters) || (basis === 'power' ? Inverses.numbers : Inverses.none);
  const ground = modulus === undefined ? Integer : primeField(readModulus(modulus, limits));
  const S = SymmetricPolynomials(
    coefficientRing(registry, ground, parameters, inverses),
    sets.map((set) => set.length),
  );
  const bases = new SymmetricBases(S, options);
  const { elementaryRing: E, powerSumRing: P } = bases;
  const taken = [...E.variables.names, ...(basis === 'power' ? P.variables.names : [])];
  const clash = parameters.find((name) => taken.includes(name));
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
  return printable({ ...fields }, { toString: () => text, toLatex: () => toLatex(shown), toJSON: () => fields });
}

export function symmetricOptions(job: Job): SymmetricOptions {
  return {
    ...job.options,
    variables: job.optionalTexts('variables'),
    modulus: job.optionalText('modulus'),
    basis: job.optionalChoice('basis', BASES),
  };
}
