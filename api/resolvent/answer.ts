import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { withinEngineCaps } from '../../foundation/engine-caps.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { type Answer, printable } from '../jobs/answer.ts';

/** The op, which is also the field of the answer that holds the polynomial. */
export type ResolventKind = 'resolvent' | 'charpoly';

/** A monic polynomial, as text in the field `K` and as values of a ring. */
export type ResolventAnswer<K extends string = 'resolvent'> = Answer &
  Readonly<Record<K, string>> & {
    readonly degree: number;
    /** The invariant, when it was chosen for a `group`. */
    readonly invariant?: string;
    /** The ring that the input called for. */
    readonly ring: CommutativeRing<unknown>;
    /** Elements of `ring`, constant term first. */
    readonly coefficients: Dense<unknown>;
  };

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= withinEngineCaps(make));
}

function answerOf<K extends ResolventKind>(
  kind: K,
  ring: CommutativeRing<unknown>,
  degree: number,
  y: string,
  coefficients: () => Dense<unknown>,
  toString: () => string,
): ResolventAnswer<K> {
  const lazy = { [kind]: { enumerable: true, get: toString }, coefficients: { enumerable: true, get: coefficients } };
  return printable(Object.defineProperties({ degree, ring }, lazy), {
    toString,
    toLatex: () => toLatex(denseExpression(ring, coefficients(), y)),
    toJSON: () => ({ [kind]: toString(), degree }),
  }) as ResolventAnswer<K>;
}

/** The answer with these coefficients, constant term first. */
export function answerFromCoefficients<K extends ResolventKind>(
  kind: K,
  ring: CommutativeRing<unknown>,
  coefficients: Dense<unknown>,
  y: string = 'y',
): ResolventAnswer<K> {
  const text = once(() => toText(denseExpression(ring, coefficients, y)));
  return answerOf(kind, ring, coefficients.length - 1, y, () => coefficients, text);
}

function joinTerms(texts: readonly string[], y: string): string {
  let sum = '';
  for (let i = 0, k = texts.length - 1; k >= 0; i++, k--) {
    if (texts[i] === '0') continue;
    const negative = texts[i][0] === '-';
    const size = negative ? texts[i].slice(1) : texts[i];
    const monomial = k === 1 ? y : `${y}^${k}`;
    if (i > 0) sum += negative ? ' - ' : ' + ';
    sum += k === 0 ? size : size === '1' ? monomial : `${size}*${monomial}`;
  }
  return sum;
}

/** The answer with these rational coefficients, from the top. Converting them can cost more than finding them did. */
export function answerFromTexts<K extends ResolventKind>(
  kind: K,
  ring: CommutativeRing<unknown>,
  texts: readonly string[],
  y: string = 'y',
): ResolventAnswer<K> {
  const value = (text: string): unknown => {
    const [numerator, denominator = '1'] = text.split('/');
    return ring.divideByInteger(ring.fromInteger(BigInt(numerator)), BigInt(denominator));
  };
  const [coefficients, text] = [once(() => texts.map(value).reverse()), once(() => joinTerms(texts, y))];
  return answerOf(kind, ring, texts.length - 1, y, coefficients, text);
}

/** The answer, stating the invariant that was chosen for it. */
export function withInvariant<K extends ResolventKind>(
  answer: ResolventAnswer<K>,
  invariant: string,
): ResolventAnswer<K> {
  const { toString, toLatex, toJSON } = answer;
  return printable(Object.assign(answer, { invariant }), {
    toString: () => `${toString.call(answer)}\ninvariant: ${invariant}`,
    toLatex,
    toJSON: () => ({ ...toJSON.call(answer), invariant }),
  });
}
