// Conversion between integers and digits around zero in base q ≤ 2^24. Two digits fit a double, so they go in pairs.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Digits } from '../../../domains/kernels/residue-polynomials.ts';

/** The first `count` digits of a monic polynomial with no negative coefficient. */
export function toDigits(f: Dense<bigint>, q: number, count: number): Digits {
  const { length } = f;
  const rows = new Float64Array(length * count);
  const square = BigInt(q * q);
  for (let i = 0; i < length; i++) {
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

/** The coefficients in [0, modulus), for the power of q that the digits reach. */
export function fromDigits({ length, rows }: Digits, q: number, modulus: bigint): bigint[] {
  const count = rows.length / length;
  const square = BigInt(q * q);
  const coefficients: bigint[] = [];
  for (let i = 0; i < length; i++) {
    let value = count % 2 === 1 ? BigInt(rows[(count - 1) * length + i]) : 0n;
    for (let j = (count & ~1) - 2; j >= 0; j -= 2) {
      value = value * square + BigInt(rows[j * length + i] + q * rows[(j + 1) * length + i]);
    }
    coefficients.push(value < 0n ? value + modulus : value);
  }
  return coefficients;
}
