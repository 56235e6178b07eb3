import { bitLength } from '../../domains/numbers/integer-arithmetic.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import type { Expression } from '../../foundation/printing/expression.ts';

/** Bounds on an expression once it is expanded. */
interface Size {
  readonly degrees: ReadonlyMap<string, number>;
  /** The least and the greatest total degree of a term. */
  readonly low: number;
  readonly high: number;
  readonly terms: number;
  /** log2 of the sum of the absolute values of the coefficients, or of a denominator if that is more. */
  readonly bits: number;
}

const CONSTANT: Size = { degrees: new Map(), low: 0, high: 0, terms: 1, bits: 0 };

/** The number of multisets of `k` things of `n` kinds. */
function multisets(n: number, k: number): number {
  let count = 1;
  for (let i = 1; i <= Math.min(k, n - 1) && count < Infinity; i++) count *= (n + k - i) / i;
  return count;
}

/** No more terms than there are monomials of these degrees. */
function capped(size: Size): Size {
  if (size.terms === 1) return size;
  const { degrees, low, high } = size;
  const box = [...degrees.values()].reduce((count, degree) => count * (degree + 1), 1);
  return { ...size, terms: Math.min(size.terms, box, (high - low + 1) * multisets(degrees.size, high)) };
}

function mergedDegrees(parts: readonly Size[], merge: (a: number, b: number) => number): ReadonlyMap<string, number> {
  const varying = parts.filter(({ degrees }) => degrees.size > 0);
  if (varying.length < 2) return (varying[0] ?? CONSTANT).degrees;
  const merged = new Map<string, number>();
  for (const { degrees } of varying) for (const [name, d] of degrees) merged.set(name, merge(merged.get(name) ?? 0, d));
  return merged;
}

function ofSum(parts: readonly Size[]): Size {
  let [low, high, terms, bits] = [Infinity, 0, 0, 0];
  for (const part of parts) {
    low = Math.min(low, part.low);
    high = Math.max(high, part.high);
    terms += part.terms;
    bits = Math.max(bits, part.bits);
  }
  return { degrees: mergedDegrees(parts, Math.max), low, high, terms, bits: bits + Math.log2(parts.length) };
}

function ofProduct(parts: readonly Size[]): Size {
  let [low, high, terms, bits] = [0, 0, 1, 0];
  for (const part of parts) {
    low += part.low;
    high += part.high;
    terms *= part.terms;
    bits += part.bits;
  }
  return { degrees: mergedDegrees(parts, (a, b) => a + b), low, high, terms, bits };
}

function ofPower(base: Size, exponent: bigint): Size {
  const n = Math.min(Math.abs(Number(exponent)), Number.MAX_VALUE);
  const degrees = new Map([...base.degrees].map(([name, degree]) => [name, degree * n]));
  return { degrees, low: base.low * n, high: base.high * n, terms: multisets(base.terms, n), bits: base.bits * n };
}

/** Refuses an expression that would expand past a limit, before any of it is expanded. */
export function checkSize(expression: Expression, limits?: Partial<Limits>): void {
  function checked(bounds: Size): Size {
    for (const [name, degree] of bounds.degrees) checkLimit('degree', degree, `the degree in ${name}`, limits);
    const size = capped(bounds);
    checkLimit('numberBits', size.bits, 'the number of bits in a coefficient', limits);
    checkLimit('terms', size.terms, 'the bound on the number of terms', limits);
    checkLimit('polynomialBits', size.terms * size.bits, 'the bound on the bits of the expanded polynomial', limits);
    return size;
  }

  function sizeOf(e: Expression): Size {
    switch (e.kind) {
      case 'natural':
        return { ...CONSTANT, bits: e.value < 2n ? 0 : Math.min(Math.log2(Number(e.value)), bitLength(e.value)) };
      case 'symbol':
        return { degrees: new Map([[e.name, 1]]), low: 1, high: 1, terms: 1, bits: 0 };
      case 'negation':
        return sizeOf(e.operand);
      case 'sum':
        return checked(ofSum(e.terms.map(sizeOf)));
      case 'product':
        return checked(ofProduct(e.factors.map(sizeOf)));
      case 'quotient':
        return checked(ofProduct([sizeOf(e.numerator), sizeOf(e.denominator)]));
      case 'power':
        return checked(ofPower(sizeOf(e.base), e.exponent));
      default:
        return CONSTANT;
    }
  }
  sizeOf(expression);
}

/** The same for an expression that will not be expanded as a whole: only its degrees and its numbers are bounded. */
export function checkUnexpandedSize(expression: Expression, limits?: Partial<Limits>): void {
  checkSize(expression, { ...limits, terms: Infinity, polynomialBits: Infinity });
}
