// The last check of an answer reads only what is printed.
import { mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import { type Ball, type ComplexBalls, mayBeEqual } from '../../../domains/complex/ball.ts';
import { type ComplexNumber, withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import type { Expression } from '../../../foundation/printing/expression.ts';
import { toText } from '../../../foundation/printing/notation.ts';
import { principalRoot } from '../../complex-roots/principal-root.ts';
import { MEASURING_BITS } from '../conjugates/conjugates.ts';

/** The principal root of an expression in the names of the radicals before it. */
export interface NamedRadical {
  readonly name: string;
  /** A prime. */
  readonly degree: number;
  readonly radicand: Expression;
}

/** A ball around the value of an expression, unless a divisor is too wide. */
function valueOf(B: ComplexBalls, e: Expression, known: Map<string, Ball>): Ball | undefined {
  const all = (parts: readonly Expression[]): Ball[] | undefined => mapIfCan(parts, (part) => valueOf(B, part, known));
  switch (e.kind) {
    case 'natural':
      return B.fromInteger(e.value);
    case 'negation':
      return all([e.operand])?.map(B.neg)[0];
    case 'sum':
      return all(e.terms)?.reduce(B.add);
    case 'product':
      return all(e.factors)?.reduce(B.mul);
    case 'quotient': {
      const parts = all([e.numerator, e.denominator]);
      return parts && B.div(parts[0], parts[1]);
    }
    default: {
      const text = toText(e);
      if (e.kind === 'power' && !known.has(text)) known.set(text, B.pow(known.get(toText(e.base))!, e.exponent));
      return known.get(text);
    }
  }
}

/**
 * Evaluates the radicals as principal roots, and throws unless each expression agrees with its number, to more places
 * than tell the numbers apart. `isReal` says which radicands are real all the way.
 */
export function checkValues(
  radicals: readonly NamedRadical[],
  isReal: readonly boolean[],
  roots: readonly { readonly expression: Expression; readonly value: ComplexNumber }[],
  control?: Control,
): void {
  function attempt(B: ComplexBalls): true | undefined {
    const known = new Map<string, Ball>();
    for (const [i, { name, degree, radicand }] of radicals.entries()) {
      const power = valueOf(B, radicand, known);
      const root = power && principalRoot(B, power, degree, isReal[i]);
      if (!root) return undefined;
      known.set(name, root);
    }
    const found = mapIfCan(roots, ({ expression }) => valueOf(B, expression, known));
    if (!found || found.some(({ radius }) => bitLength(radius) > B.bits - MEASURING_BITS)) return undefined;
    const values = roots.map(({ value }) => value(B.bits));
    if (found.some((z, i) => !mayBeEqual(z, values[i]))) throw new Error('a formula in radicals misses its root');
    return found.every((z, i) => values.every((other, j) => i === j || !mayBeEqual(z, other))) || undefined;
  }
  withEnoughPrecision(4 * MEASURING_BITS, attempt, control);
}
