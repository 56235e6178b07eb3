import { checkpoint } from '../../categories/foundation/control.ts';
import { InvalidError } from '../../categories/foundation/errors.ts';
import { denseExpression } from '../../categories/polynomials/univariate.ts';
import { Expression } from '../../categories/printing/expression.ts';
import { toLatex, toText } from '../../categories/printing/notation.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { isName } from '../../packages/parsing/names.ts';
import { checkGroupOrder } from '../../packages/resolvent/problem.ts';
import type { Registry } from '../core/registry.ts';
import { type Answer, printable } from '../jobs/answer.ts';
import type { Job } from '../jobs/job.ts';
import { type CoefficientOptions, readProblem } from './reading.ts';
import { RESOLVENT_METHODS, type ResolventChoices } from './slots.ts';

/** The options of `resolvent` and `charpoly`. */
export interface ResolventOptions extends CoefficientOptions, ResolventChoices {
  /** `auto` by default; or `cauchy`, `lagrange`, `soicher`, `power-sums`, `modular`, `arnaudies`, or a plugin's. */
  readonly method?: string;
  /** The variable of the answer: y by default. */
  readonly resolventVariable?: string;
}

/** A monic polynomial, as text in the field `K` and as values of a ring. */
export type ResolventAnswer<K extends string> = Answer &
  Readonly<Record<K, string>> & {
    readonly degree: number;
    /** The ring that the input called for. */
    readonly ring: CommutativeRing<unknown>;
    /** Elements of `ring`, constant term first. */
    readonly coefficients: Dense<unknown>;
  };

/** The fields that say where a job's coefficients lie. */
export function coefficientOptions(job: Job): CoefficientOptions {
  return { ...job.options, modulus: job.optionalText('modulus'), ring: job.optionalText('ring') };
}

/** The options in the fields of a `resolvent` or `charpoly` job. */
export function resolventOptions(job: Job): ResolventOptions {
  const texts = ['method', 'representation', 'resultant', 'root', 'resolventVariable'];
  const flags = ['reduction', 'truncation', 'earlyRoots', 'renumbering', 'shortcuts'];
  return {
    ...coefficientOptions(job),
    ...Object.fromEntries(texts.map((name) => [name, job.optionalText(name)])),
    ...Object.fromEntries(flags.map((name) => [name, job.optionalFlag(name)])),
  };
}

function decimalExpression(decimals: readonly string[], y: string): Expression {
  const integer = (text: string): Expression => {
    if (text.startsWith('-')) return Expression.negation(integer(text.slice(1)));
    return text.length === 1 ? Expression.integer(BigInt(text)) : Expression.literal(text);
  };
  const terms = decimals.map((text, k) => Expression.term(integer(text), Expression.power(Expression.symbol(y), k)));
  return Expression.sum(terms.reverse());
}

/** Reads the texts, runs the chosen method and makes its result printable. */
export function answerResolvent<K extends 'resolvent' | 'charpoly'>(
  registry: Registry,
  kind: K,
  polynomials: readonly string[],
  invariant: string,
  options: ResolventOptions,
): ResolventAnswer<K> {
  const method = registry.get(RESOLVENT_METHODS, options.method ?? 'auto')(options);
  const problem = readProblem(registry, polynomials, invariant, options);
  const { ring } = problem;
  const y = options.resolventVariable ?? 'y';
  if (!isName(y)) throw new InvalidError(`${JSON.stringify(y)} cannot name a variable`);
  if (ring.symbols().has(y)) {
    throw new InvalidError(
      `${y} is the variable of the answer, so it cannot be a parameter; rename it, or set "resolventVariable"`,
    );
  }
  if (kind === 'charpoly') checkGroupOrder(problem, options);
  checkpoint(options, kind);

  const decimals = kind === 'resolvent' ? method.decimalResolvent?.(problem, options) : undefined;
  let coefficients = decimals ? undefined : method[kind](problem, options);
  const degree = (decimals ?? coefficients!).length - 1;
  const expression = decimals ? decimalExpression(decimals, y) : denseExpression(ring, coefficients!, y);
  let text: string | undefined;
  const toString = (): string => (text ??= toText(expression));
  const result = Object.defineProperties(
    { degree, ring },
    {
      [kind]: { enumerable: true, get: toString },
      coefficients: { enumerable: true, get: () => (coefficients ??= decimals!.map((c) => ring.fromInteger(BigInt(c)))) },
    },
  );
  return printable(result, {
    toString,
    toLatex: () => toLatex(expression),
    toJSON: () => ({ [kind]: toString(), degree }),
  }) as ResolventAnswer<K>;
}
