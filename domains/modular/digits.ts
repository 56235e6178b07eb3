// Conversion between integers and digits around zero in base q ≤ 2^24. Two digits fit a double, so they go in pairs.
import type { Dense } from '../../categories/rings/capabilities.ts';

/** The longest digits that leave the kernel room for sums of their products. */
export const DIGIT_BITS = 24;

/** A polynomial as Σ row_j·q^j. The rows lie end to end, each with `length` digits around zero. */
export interface Digits {
  readonly length: number;
  readonly rows: Float64Array;
}

/** The first `count` digits of a polynomial with no negative coefficient, in rows of the given length. */
export function toDigits(f: Dense<bigint>, q: number, count: number, length: number = f.length): Digits {
  const rows = new Float64Array(length * count);
  const square = BigInt(q * q);
  for (let i = 0; i < f.length; i++) {
    let rest = f[i];
    let value = 0;
    for (let j = 0; j < count && (rest !== 0n || value !== 0); j++) {
      if (j % 2 === 0) {
        value += Number(rest % square);
        rest /= square;
      }
      const carry = Math.round(value / q);
      rows[j * length + i] = value - carry * q;
      value = carry;
    }
  }
  return { length, rows };
}

/** The coefficients, which have either sign. */
export function fromDigits({ length, rows }: Digits, q: number): bigint[] {
  const count = rows.length / length;
  const square = BigInt(q * q);
  const coefficients: bigint[] = [];
  for (let i = 0; i < length; i++) {
    let value = count % 2 === 1 ? BigInt(rows[(count - 1) * length + i]) : 0n;
    for (let j = (count & ~1) - 2; j >= 0; j -= 2) {
      value = value * square + BigInt(rows[j * length + i] + q * rows[(j + 1) * length + i]);
    }
    coefficients.push(value);
  }
  return coefficients;
}
