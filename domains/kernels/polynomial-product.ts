import { log2Magnitude } from '../numbers/magnitude.ts';
import { chineseRemainder, SPARE_BITS } from './chinese-remainder.ts';
import { multimodularKernel } from './multimodular.ts';
import { wordPrimes } from './word-primes.ts';
import { putIntegers, putWords, withWorkspace, wordsAt } from './workspace.ts';

/** Primes with 2^22 dividing p - 1, whose product is above 2^89. */
const TRANSFORM_PRIMES = [998244353, 985661441, 943718401];

/** The product of two polynomials modulo a prime p < 2^30. Coefficients lie in [0, p), from the constant term up. */
export function productModulo(a: ArrayLike<number>, b: ArrayLike<number>, p: number): Uint32Array {
  if (a.length === 0 || b.length === 0) return new Uint32Array(0);
  const shorter = Math.min(a.length, b.length);
  const block = (a.length + b.length) / ((p - 1) & (1 - p));
  if (p > 2 && Math.min(shorter, block) <= 256) return directProduct(a, b, p);

  // p - 1 has too few factors 2, so take the product over the integers, and rebuild it by Garner's formula.
  const [q0, q1, q2] = TRANSFORM_PRIMES;
  const r0 = directProduct(a, b, q0);
  if (shorter * p * p < q0) return r0.map((c) => c % p);
  const r1 = directProduct(a, b, q1);
  const r2 = shorter * p * p < 2 ** 59 ? undefined : directProduct(a, b, q2);
  const over0 = inverse(q0, q1);
  const over01 = inverse(times(q0, q1, q2), q2);
  const q01 = times(q0, q1, p);
  return r0.map((v0, i) => {
    const v1 = times((r1[i] + 2 * q1 - v0) % q1, over0, q1);
    const v2 = r2 ? times((r2[i] + 3 * q2 - v0 - times(v1, q0, q2)) % q2, over01, q2) : 0;
    return (v0 + times(v1, q0, p) + times(v2, q01, p)) % p;
  });
}

/**
 * The product of two integer polynomials, from the constant term up, modulo many primes.
 * It suits high degrees: reducing the coefficients is quadratic in their length.
 */
export function integerProduct(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  if (a.length === 0 || b.length === 0) return [];
  const height = (f: readonly bigint[]): number => f.reduce((most, c) => Math.max(most, log2Magnitude(c)), 0);
  const bits = height(a) + height(b) + Math.log2(Math.min(a.length, b.length)) + 0.01;
  const length = a.length + b.length - 1;
  const kernel = multimodularKernel();
  const primes: number[] = [];
  const rows: Uint32Array[] = [];
  withWorkspace(kernel, () => {
    const [left, right, out] = [putIntegers(kernel, a), putIntegers(kernel, b), kernel.zeros(length)];
    let reach = 0;
    for (const p of wordPrimes(length)) {
      kernel.multiplyIntegers(out, left, a.length, right, b.length, p);
      primes.push(p);
      rows.push(wordsAt(kernel, out, length).slice());
      if ((reach += Math.log2(p)) >= bits + SPARE_BITS) break;
    }
  });
  return chineseRemainder({ primes, rows }, new Float64Array(length).fill(bits));
}

function directProduct(a: ArrayLike<number>, b: ArrayLike<number>, p: number): Uint32Array {
  const kernel = multimodularKernel();
  const length = a.length + b.length - 1;
  return withWorkspace(kernel, () => {
    const out = kernel.zeros(length);
    kernel.multiplyWords(out, putWords(kernel, a), a.length, putWords(kernel, b), b.length, p);
    return wordsAt(kernel, out, length).slice();
  });
}

/** a·b modulo m, all below 2^30. The quotient from doubles is off by at most one, and 32 bits hold the rest. */
function times(a: number, b: number, m: number): number {
  const rest = (Math.imul(a, b) - Math.imul(((a * b) / m) | 0, m)) | 0;
  return m < 1024 ? ((a % m) * (b % m)) % m : rest < 0 ? rest + m : rest >= m ? rest - m : rest;
}

function inverse(a: number, q: number): number {
  let power = 1;
  for (const bit of (q - 2).toString(2)) power = times(times(power, power, q), bit === '1' ? a : 1, q);
  return power;
}
