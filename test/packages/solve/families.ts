// Families of polynomial systems, in the variables x1, …, xn.

export const unknowns = (n: number): string[] => Array.from({ length: n }, (_, i) => `x${i + 1}`);

export function cyclic(n: number): string[] {
  const x = unknowns(n);
  const sums = x.slice(1).map((_, k) => x.map((_, i) => [...x, ...x].slice(i, i + k + 1).join('*')).join('+'));
  return [...sums, `${x.join('*')}-1`];
}

/** It has 2^(n-1) solutions. */
export function katsura(n: number): string[] {
  const x = unknowns(n);
  const range = Array.from({ length: 2 * n - 1 }, (_, i) => i - n + 1);
  const at = (i: number): string => x[Math.abs(i)] ?? '0';
  const quadrics = x.slice(0, -1).map((xm, m) => `${range.map((i) => `${at(i)}*${at(m - i)}`).join('+')}-${xm}`);
  return [`${range.map(at).join('+')}-1`, ...quadrics];
}

/** It has 3^n - 2n solutions. */
export function noonburg(n: number): string[] {
  const x = unknowns(n);
  return x.map((xi) => `10*${xi}*(${x.flatMap((xj) => (xj === xi ? [] : [`${xj}^2`])).join('+')})-11*${xi}+10`);
}

/** The k-th power sum is k. It has n! solutions. */
export function powerSums(n: number): string[] {
  return unknowns(n).map((_, k, x) => `${x.map((xi) => `${xi}^${k + 1}`).join('+')}-${k + 1}`);
}
