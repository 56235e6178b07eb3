import type { Dense } from '../../../categories/rings/capabilities.ts';
import { type FactorPart, IRREDUCIBLE } from '../../../domains/factored/stage.ts';
import { factorInteger } from '../../../domains/numbers/integer-factorization.ts';

/** An order m has m / φ(m) below this as long as m is below 10^10. */
const ORDER_RATIO = 7;

/** Φ_m = ∏ (1 - x^(m/d))^μ(d) over the divisors d of m, as a power series. */
export function cyclotomicPolynomial(m: number): bigint[] {
  if (m === 1) return [-1n, 1n];
  let terms = [{ step: m, sign: 1 }];
  for (const { factor } of factorInteger(BigInt(m)).factors) {
    terms = terms.flatMap((term) => [term, { step: term.step / Number(factor), sign: -term.sign }]);
  }
  const degree = terms.reduce((sum, { step, sign }) => sum + sign * step, 0);
  const series = Array<bigint>(degree + 1).fill(0n);
  series[0] = 1n;
  for (const { step, sign } of terms) {
    if (sign > 0) for (let i = degree; i >= step; i--) series[i] -= series[i - step];
    else for (let i = step; i <= degree; i++) series[i] += series[i - step];
  }
  return series;
}

/** The power sums of the roots by Newton's identities, or undefined once one is too large for roots of unity. */
function boundedPowerSums(top: readonly number[], count: number): Float64Array | undefined {
  const n = top.length - 1;
  const support = [...top.keys()].filter((i) => i > 0 && top[i] !== 0);
  const sums = new Float64Array(count + 1);
  for (let k = 1; k <= count; k++) {
    let sum = k <= n ? k * top[k] : 0;
    for (const i of support) if (i < k) sum += top[i] * sums[k - i];
    if (Math.abs(sum) > n) return undefined;
    sums[k] = -sum;
  }
  return sums;
}

/** The factors of f, if it is a product of cyclotomic polynomials with coefficients that doubles can handle. */
export function cyclotomicParts(f: Dense<bigint>): FactorPart<bigint>[] | undefined {
  const n = f.length - 1;
  if (f[n] !== 1n || !f.every((c, i) => c === f[0] * f[n - i])) return undefined;
  const top = f.map(Number).reverse();
  if (top.some((c) => Math.abs(c) * n * n > 2 ** 52)) return undefined;
  const most = ORDER_RATIO * n;
  const sums = boundedPowerSums(top, most);
  if (sums === undefined) return undefined;

  // With f = ∏ (x^k - 1)^e_k, the k-th power sum is Σ d·e_d over the divisors d of k.
  for (let d = 1; d <= most; d++) for (let k = 2 * d; k <= most; k += d) sums[k] -= sums[d];
  const parts: FactorPart<bigint>[] = [];
  let degree = 0;
  for (let m = 1; m <= most; m++) {
    let multiplicity = 0;
    for (let k = m; k <= most; k += m) multiplicity += sums[k] / k;
    if (multiplicity === 0) continue;
    if (multiplicity < 0) return undefined;
    const polynomial = cyclotomicPolynomial(m);
    degree += multiplicity * (polynomial.length - 1);
    if (degree > n) return undefined;
    parts.push({ polynomial, multiplicity, findings: [IRREDUCIBLE] });
  }
  // Monic polynomials of one degree with the same power sums are equal.
  return degree === n ? parts : undefined;
}
