import { denseExpression } from '../../categories/polynomials/univariate.ts';
import { Expression } from '../../categories/printing/expression.ts';
import { drawGraph, type GraphFormat } from '../../categories/printing/graph.ts';
import { toLatex, toText } from '../../categories/printing/notation.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { decidedPartition, knownFactors, type KnownFactor } from '../../domains/factored/knowledge.ts';
import { factorGraph, powersOf, unitExpression } from '../../domains/factored/presentation.ts';
import type { FactorState, Partition } from '../../domains/factored/state.ts';
import { type Answer, printable } from '../jobs/answer.ts';

/** A factor as text, with its exponent. */
export interface PrintedFactor {
  readonly polynomial: string;
  readonly multiplicity: number;
  readonly degree: number;
}

/** The polynomial is `unit` times the `factors` times the `rest`. */
export interface FactorAnswer extends Answer {
  /** The sign and the content, or modulo a prime the leading coefficient. */
  readonly unit: string;
  /** Proven irreducible. With `degrees`, only those of the wanted degrees. */
  readonly factors: readonly PrintedFactor[];
  /** Factors that were not wanted or not reached, and may split. Absent when there are none. */
  readonly rest?: readonly PrintedFactor[];
  /** With `partitions`, the one that is left. */
  readonly partition?: Partition;
  /** With `steps`, whether the work came to its end. */
  readonly finished?: boolean;
  readonly trace?: readonly string[];
  readonly graph?: string;
  /** With `save`, the text to resume from. */
  readonly state?: string;
}

/** What an answer shows besides the factors. */
export interface Extras extends Pick<FactorAnswer, 'finished' | 'trace' | 'state'> {
  readonly graph?: GraphFormat;
}

function summary<T>(R: CommutativeRing<T>, state: FactorState<T>, variable: string, split: Sorted<T>): Expression {
  const partition = decidedPartition(state);
  if (partition) return Expression.list(partition.map((part) => Expression.integer(BigInt(part))));
  if (state.guidance.degrees) return Expression.list(powersOf(R, split.found, variable));
  return Expression.product([unitExpression(R, state), ...powersOf(R, knownFactors(R, state), variable)]);
}

interface Sorted<T> {
  readonly found: readonly KnownFactor<T>[];
  readonly rest: readonly KnownFactor<T>[];
}

function sorted<T>(R: CommutativeRing<T>, state: FactorState<T>): Sorted<T> {
  const isFound = ({ factor, irreducible }: KnownFactor<T>): boolean =>
    irreducible && (state.guidance.degrees?.includes(factor.length - 1) ?? true);
  const all = knownFactors(R, state);
  return { found: all.filter(isFound), rest: all.filter((factor) => !isFound(factor)) };
}

/** The answer that a state gives. It prints as the partition, as the list of wanted factors, or as the product. */
export function factorAnswer<T>(
  R: CommutativeRing<T>,
  state: FactorState<T>,
  variable: string,
  { graph, ...extras }: Extras = {},
): FactorAnswer {
  const split = sorted(R, state);
  const text = (f: Dense<T>): string => toText(denseExpression(R, f, variable));
  const printed = ({ factor, multiplicity }: KnownFactor<T>): PrintedFactor => ({
    polynomial: text(factor),
    multiplicity,
    degree: factor.length - 1,
  });
  const optional = {
    rest: split.rest.length > 0 ? split.rest.map(printed) : undefined,
    partition: decidedPartition(state),
    graph: graph && drawGraph(factorGraph(R, state, variable), graph),
    ...extras,
  };
  const fields = {
    unit: toText(unitExpression(R, state)),
    factors: split.found.map(printed),
    ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
  };
  const warning = extras.finished === false ? `\n(not finished at step ${state.steps})` : '';
  return printable(
    { ...fields },
    {
      toString: () => toText(summary(R, state, variable, split)) + warning,
      toLatex: () => toLatex(summary(R, state, variable, split)),
      toJSON: () => fields,
    },
  );
}
