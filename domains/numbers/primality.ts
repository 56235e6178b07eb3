import { integerRoot, mod, powMod } from './integer-arithmetic.ts';

const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** Below it, a strong probable prime to all of `BASES` is prime (Sorenson and Webster). */
export const PROVEN_PRIME_BOUND = 3317044064679887385961981n;

function splitTwos(n: bigint): { odd: bigint; twos: number } {
  let twos = 0;
  for (; (n & 1n) === 0n; n >>= 1n) twos++;
  return { odd: n, twos };
}

function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const { odd, twos } = splitTwos(n - 1n);
  let x = powMod(base, odd, n);
  if (x === 1n) return true;
  for (let i = 1; i < twos && x !== n - 1n; i++) x = (x * x) % n;
  return x === n - 1n;
}

function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = mod(a, n); a !== 0n;) {
    const { odd, twos } = splitTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}

/** The strong Lucas test with Selfridge's parameters, on the sequences U and V of x² - x + Q. */
function isStrongLucasProbablePrime(n: bigint): boolean {
  if (integerRoot(n) ** 2n === n) return false;
  let D = 5n;
  while (jacobi(D, n) !== -1) D = D > 0n ? -D - 2n : 2n - D;
  const Q = (1n - D) / 4n;
  const half = (a: bigint): bigint => mod((a & 1n ? a + n : a) / 2n, n);
  const { odd, twos } = splitTwos(n + 1n);
  let [U, V, power] = [0n, 2n, 1n];
  const double = (): void => {
    [U, V, power] = [(U * V) % n, (V * V - 2n * power) % n, (power * power) % n];
  };
  for (const bit of odd.toString(2)) {
    double();
    if (bit === '1') [U, V, power] = [half(U + V), half(D * U + V), (power * Q) % n];
  }
  if (U === 0n) return true;
  for (let i = 1; i < twos && V !== 0n; i++) double();
  return V === 0n;
}

/**
 * Whether `n` is prime. "No" is always certain, and so is "yes" below `PROVEN_PRIME_BOUND`. Above it, "yes" means
 * that `n` passes the Baillie-PSW test, which no composite is known to pass.
 */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const p of BASES) if (n % p === 0n) return n === p;
  if (n < 43n * 43n) return true;
  if (n >= PROVEN_PRIME_BOUND) return isStrongProbablePrime(n, 2n) && isStrongLucasProbablePrime(n);
  // Four bases decide below 3215031751 (Pomerance, Selfridge and Wagstaff).
  return BASES.slice(0, n < 3215031751n ? 4 : BASES.length).every((base) => isStrongProbablePrime(n, base));
}

/** The least prime above `n`. */
export function nextPrime(n: bigint): bigint {
  do n++;
  while (!isPrime(n));
  return n;
}
