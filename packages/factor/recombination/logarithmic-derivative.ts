import type { Dense } from '../../../categories/rings/capabilities.ts';
import { mod } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Lifting } from '../lifting/lifting.ts';

/** `columns[j][i]` is the coefficient of x^(n-1-j) in f·g'/g, for the i-th modular factor g. */
export type Columns = readonly (readonly bigint[])[];

/** Appends the next column. They add up over the factors of a product, and are small for a true factor. */
export function withNextColumn(f: Dense<bigint>, { factors, modulus }: Lifting, columns: Columns): Columns {
  const j = columns.length;
  const longest = factors.reduce((most, g) => Math.max(most, g.length), 0);
  const top: bigint[] = [];
  for (let k = 0; k <= j && k < longest; k++) top.push(f[f.length - 1 - j + k] % modulus);
  const column = factors.map((g, i) => {
    // The coefficient of x^(n+d-1-j) in (f·g'/g)·g = f·g'.
    const d = g.length - 1;
    let sum = BigInt(d) * top[0];
    for (let k = 1; k <= j && k <= d; k++) sum += g[d - k] * (BigInt(d - k) * top[k] - columns[j - k][i]);
    return mod(sum, modulus);
  });
  return [...columns, column];
}
