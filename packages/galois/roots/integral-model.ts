import { abs, gcd, integerRoot } from '../../../domains/numbers/integer-arithmetic.ts';

/** A monic integer polynomial whose roots are y = scale·x - shift, for the roots x of a given polynomial. */
export interface IntegralModel {
  readonly polynomial: readonly bigint[];
  readonly scale: bigint;
  readonly shift: bigint;
}

/** A model with small roots, since every precision in the descent is proportional to their length. */
export function integralModel(f: readonly bigint[]): IntegralModel {
  const n = f.length - 1;
  let scale = 1n;
  for (let k = 1; k <= n && f[n] !== 1n; k++) {
    const missing = abs(f[n]) / gcd(f[n - k] * scale ** BigInt(k), f[n]);
    const root = integerRoot(missing, k);
    scale *= root ** BigInt(k) === missing ? root : missing;
  }
  // The leading coefficient always serves, and bounds what a clumsy choice above can cost.
  scale = gcd(scale, f[n]);
  const polynomial = f.map((c, k) => (c * scale ** BigInt(n - k)) / f[n]);
  const shift = -polynomial[n - 1] / BigInt(n);
  return { polynomial: translated(polynomial, shift), scale, shift };
}

/** The polynomial f(x + shift). */
export function translated(f: readonly bigint[], shift: bigint): bigint[] {
  const g = [...f];
  for (let i = 1; i < g.length && shift !== 0n; i++) for (let k = g.length - 1; k >= i; k--) g[k - 1] += shift * g[k];
  return g;
}
