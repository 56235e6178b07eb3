import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Field } from '../../categories/rings/field.ts';
import type { Matrix } from './matrix.ts';

/** A similar matrix that is zero below its subdiagonal. */
function hessenbergForm<T>(K: Field<T>, A: Matrix<T>): Matrix<T> {
  const H = A.map((row) => [...row]);
  for (let m = 1; m < H.length - 1; m++) {
    const found = H.findIndex((row, i) => i >= m && !K.isZero(row[m - 1]));
    if (found < 0) continue;
    [H[m], H[found]] = [H[found], H[m]];
    for (const row of H) [row[m], row[found]] = [row[found], row[m]];
    const inverse = K.inverse(H[m][m - 1]);
    const multipliers = H.slice(m).map((row) => K.mul(row[m - 1], inverse));
    for (let i = m + 1; i < H.length; i++) {
      for (let j = m - 1; j < H.length; j++) H[i][j] = K.sub(H[i][j], K.mul(multipliers[i - m], H[m][j]));
    }
    for (const row of H) row[m] = K.dot(multipliers, row.slice(m));
  }
  return H;
}

/** det(x - A) in O(n^3) operations of a field (Cohen, Algorithm 2.2.9). Entries swell unless the field is finite. */
export function hessenberg<T>(K: Field<T>, A: Matrix<T>): Dense<T> {
  const H = hessenbergForm(K, A);
  const minors: Dense<T>[] = [[K.one]];
  for (let m = 0; m < H.length; m++) {
    const next = [K.zero, ...minors[m]];
    for (let i = m, subdiagonal = K.one; i >= 0; i--) {
      const weight = K.mul(subdiagonal, H[i][m]);
      minors[i].forEach((c, k) => (next[k] = K.sub(next[k], K.mul(weight, c))));
      if (i > 0) subdiagonal = K.mul(subdiagonal, H[i][i - 1]);
    }
    minors.push(next);
  }
  return minors[H.length];
}
