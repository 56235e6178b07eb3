import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { KnownFactor } from '../../domains/factored/knowledge.ts';
import type { Partition } from '../../domains/factored/state.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { type Answer, printable } from '../jobs/answer.ts';
import { type FactorKnowledge, knowledgeLines } from './knowledge.ts';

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
  /** Proven irreducible, if what is `assumed` is true. With `degrees` or their modular forms, only the wanted ones. */
  readonly factors: readonly PrintedFactor[];
  /** Factors that were not wanted or not reached, and may split. Absent when there are none. */
  readonly rest?: readonly PrintedFactor[];
  /** For a constant over Q, the primes of `unit`. Those of its denominator have negative exponents. */
  readonly primes?: readonly { readonly prime: string; readonly exponent: number }[];
  /** With `partitions`, the one that is left. */
  readonly partition?: Partition;
  /** With `steps`, whether the work came to its end. */
  readonly finished?: boolean;
  /** Present when the answer rests on an assumption. */
  readonly assumed?: true;
  readonly known?: FactorKnowledge;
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
  /** Whether it splits as is required modulo a prime, if something is. */
  readonly required?: boolean;
}

/** What an answer shows besides the factors. */
export interface Extras extends Pick<
  FactorAnswer,
  'partition' | 'graph' | 'finished' | 'trace' | 'state' | 'assumed' | 'known'
> {
  /** The wanted degrees, if not all are. */
  readonly degrees?: readonly number[];
  /** Whether the factors are sifted by `required`. */
  readonly isSifted?: boolean;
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
  { degrees, isSifted, steps, ...extras }: Extras = {},
): FactorAnswer {
  const isFound = ({ degree, irreducible, required = true }: ShownFactor): boolean =>
    irreducible && required && (degrees?.includes(degree) ?? true);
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
    return degrees || isSifted ? Expression.list(found.map(power)) : Expression.product([unit, ...all.map(power)]);
  }
  const remarks = [
    ...(extras.finished === false ? [`(not finished at step ${steps})`] : []),
    ...(extras.assumed ? ['(if the assumptions are true)'] : []),
    ...(extras.known ? knowledgeLines(extras.known) : []),
  ];
  return printable(
    { ...fields },
    {
      toString: () => [toText(summary()), ...remarks].join('\n'),
      toLatex: () => toLatex(summary()),
      toJSON: () => fields,
    },
  );
}
