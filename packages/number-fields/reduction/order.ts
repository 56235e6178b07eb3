import type { Dense } from '../../../categories/rings/capabilities.ts';
import { asPower, easyFactors } from '../../../domains/numbers/easy-factors.ts';
import { bitLength, gcd, inverseMod, symmetricMod } from '../../../domains/numbers/integer-arithmetic.ts';
import { pollardDivisor } from '../../../domains/numbers/integer-factorization.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { isPrime } from '../../../domains/numbers/primality.ts';
import { SMALL_PRIME_BOUND } from '../../../domains/numbers/word-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import { discriminant } from '../../resultant/resultant.ts';
import { enlargedAt, type LocalBasis, Split } from './round-two.ts';

/** Coprime numbers, none a perfect power, that hold the primes of the given ones. */
function coprimeBase(numbers: readonly bigint[], degree: number): bigint[] {
  const [base, waiting] = [[] as bigint[], [...numbers]];
  for (const a of waiting) {
    const i = base.findIndex((b) => gcd(a, b) > 1n);
    if (i >= 0) {
      const [b] = base.splice(i, 1);
      waiting.push(gcd(a, b), a / gcd(a, b), b / gcd(a, b));
    } else if (a > 1n) base.push(asPower(a, degree).factor);
  }
  return base;
}

/** So many steps of Pollard's method find most primes of up to seven digits. They are spent on numbers up to so many bits. */
const [POLLARD_STEPS, POLLARD_BITS] = [4096, 4096];

/** Divisors whose product is the number. Round 2 cannot tell a ramified prime times a square from a square-free number. */
function pollardParts(n: bigint): bigint[] {
  const divisor = bitLength(n) <= POLLARD_BITS && !isPrime(n) && pollardDivisor(n, POLLARD_STEPS);
  return divisor ? [divisor, n / divisor].flatMap(pollardParts) : [n];
}

/** An order at each of some coprime moduli, which hold every prime that may divide the index of Z[θ]. */
function localOrders(f: Dense<bigint>, ramified: bigint, control?: Control): Map<bigint, LocalBasis> {
  const [n, D] = [f.length - 1, discriminant(Integer, f)];
  const waiting = easyFactors(D, n).flatMap(({ factor, multiplicity }) => {
    if (multiplicity === 1 && factor < SMALL_PRIME_BOUND) return [];
    return coprimeBase(
      multiplicity === 1 && ramified === 1n ? pollardParts(factor) : [factor, gcd(factor, ramified)],
      n,
    );
  });
  const orders = new Map<bigint, LocalBasis>();
  for (const m of waiting) {
    let multiplicity = 0;
    for (let rest = D; rest % m === 0n; rest /= m) multiplicity++;
    try {
      orders.set(m, enlargedAt(f, m, multiplicity, control));
    } catch (error) {
      if (!(error instanceof Split)) throw error;
      waiting.push(...coprimeBase([error.divisor, m / error.divisor], n));
    }
  }
  return orders;
}

/**
 * A basis of an order of Q(θ), for a root of the monic irreducible f, as numerators over one denominator. It is maximal
 * at the small primes, and at those that show without factoring. A number that the `ramified` primes divide shows more.
 */
export function enlargedOrder(
  f: Dense<bigint>,
  ramified: bigint = 1n,
  control?: Control,
): { rows: bigint[][]; denominator: bigint } {
  const orders = [...localOrders(f, ramified, control)];
  const basis = f.slice(1).map((_, i) => {
    let [lower, modulus] = [Array<bigint>(i).fill(0n), 1n];
    for (const [m, order] of orders) {
      const { numerator, exponent } = order[i];
      if (exponent === 0) continue;
      const power = m ** BigInt(exponent);
      const inverse = inverseMod(modulus, power)!;
      lower = lower.map((c, k) => c + modulus * symmetricMod((numerator[k] - c) * inverse, power));
      modulus *= power;
    }
    return { numerator: [...lower, 1n], modulus };
  });
  const denominator = basis.at(-1)!.modulus;
  const rows = basis.map(({ numerator, modulus }) =>
    basis.map((_, k) => (numerator[k] ?? 0n) * (denominator / modulus)),
  );
  return { rows, denominator };
}
