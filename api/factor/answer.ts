import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { KnownFactor } from '../../domains/factored/knowledge.ts';
import type { Partition } from '../../domains/factored/state.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { type Answer, printable } from '../jobs/answer.ts';

/** A factor as text, with its exponent and its total degree. */
export interface PrintedFactor {
  readonly polynomial: string;
  readonly multiplicity: number;
  readonly degree: number;
}

/** The polynomial is `unit` times the `factors` times the `rest`. */
export interface FactorAnswer extends Answer {
  /** The sign and the content, or over a field other than Q the leading coefficient. */
  readonly unit: string;
  /** Proven irreducible. With `degrees`, only those of the wanted degrees. */
  readonly factors: readonly PrintedFactor[];
  /** Factors that were not wanted or not reached, and may split. Absent when there are none. */
  readonly rest?: readonly PrintedFactor[];
  /** For a constant over Q, the primes of `unit`. Those of its denominator have negative exponents. */
  readonly primes?: readonly { readonly prime: string; readonly exponent: number }[];
  /** With `partitions`, the one that is left. */
  readonly partition?: Partition;
  /** With `steps`, whether the work came to its end. */
  readonly finished?: boolean;
  readonly trace?: readonly string[];
  readonly graph?: string;
  /** With `save`, the text to resume from. */
  readonly state?: string;
}

/** A factor, ready to print. */
export interface ShownFactor {
  readonly expression: Expression;
  readonly multiplicity: number;
  readonly degree: number;
  readonly irreducible: boolean;
}

/** What an answer shows besides the factors. */
export interface Extras extends Pick<FactorAnswer, 'partition' | 'graph' | 'finished' | 'trace' | 'state'> {
  /** The wanted degrees, if not all are. */
  readonly degrees?: readonly number[];
  /** The steps that were taken. */
  readonly steps?: number;
}

/** A factor in one variable, ready to print. */
export function shownFactor<T>(R: CommutativeRing<T>, variable: string, known: KnownFactor<T>): ShownFactor {
  return { ...known, expression: denseExpression(R, known.factor, variable), degree: known.factor.length - 1 };
}

/** The answer prints as the partition, as the list of wanted factors, or as the product. */
export function factorAnswer(
  unit: Expression,
  all: readonly ShownFactor[],
  { degrees, steps, ...extras }: Extras = {},
): FactorAnswer {
  const isFound = ({ degree, irreducible }: ShownFactor): boolean => irreducible && (degrees?.includes(degree) ?? true);
  const [found, rest] = [all.filter(isFound), all.filter((factor) => !isFound(factor))];
  const printed = ({ expression, multiplicity, degree }: ShownFactor): PrintedFactor => ({
    polynomial: toText(expression),
    multiplicity,
    degree,
  });
  const optional = { rest: rest.length > 0 ? rest.map(printed) : undefined, ...extras };
  const fields = {
    unit: toText(unit),
    factors: found.map(printed),
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  };

  function summary(): Expression {
    const power = ({ expression, multiplicity }: ShownFactor): Expression => Expression.power(expression, multiplicity);
    if (extras.partition) return Expression.list(extras.partition.map((part) => Expression.integer(BigInt(part))));
    return degrees ? Expression.list(found.map(power)) : Expression.product([unit, ...all.map(power)]);
  }
  const remark = extras.finished === false ? `\n(not finished at step ${steps})` : '';
  return printable(
    { ...fields },
    { toString: () => toText(summary()) + remark, toLatex: () => toLatex(summary()), toJSON: () => fields },
  );
}
