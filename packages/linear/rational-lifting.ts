import { abs, bitLength, inverseMod, mod, symmetricMod } from '../../domains/numbers/integer-arithmetic.ts';
import { isPrime } from '../../domains/numbers/primality.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { LimitError } from '../../foundation/errors.ts';
import { SMALL_PRIME_BOUND } from './elimination.ts';

/** The primes for `smallPrimeElimination`, from the top. */
export function* smallPrimes(): Generator<number, never> {
  for (let p = SMALL_PRIME_BOUND - 1; p > 2; p -= 2) if (isPrime(BigInt(p))) yield p;
  throw new LimitError(`the numbers are too long to be found from the primes below ${SMALL_PRIME_BOUND}`);
}

/** A quotient this large in Euclid's algorithm is seldom chance. */
const TELLING_QUOTIENT = 2n ** 30n;

/** A guess costs as much as many primes, so the next waits until there are this many times as many. */
const GROWTH = 1.2;

/** The leading bits of a remainder that doubles hold, with room for the sums below. */
const HEAD_BITS = 50;

/**
 * The matrix of the steps of Euclid's algorithm that the leading bits u ≥ v decide (Lehmer), up to any telling
 * quotient. Its entries are taken without their signs, which alternate.
 */
function leadingSteps(u: number, v: number): bigint[] | undefined {
  let [a, b, c, d, sign] = [1, 0, 0, 1, 1];
  while (v > c && v > d) {
    const q = Math.floor((u + sign * a) / (v - sign * c));
    if (q >= TELLING_QUOTIENT || q !== Math.floor((u - sign * b) / (v + sign * d))) break;
    [a, b, c, d, u, v, sign] = [c, d, a + q * c, b + q * d, v, u - q * v, -sign];
  }
  return b === 0 ? undefined : [a, b, c, d].map(BigInt);
}

/** The likely denominator of the rational number with that residue (Monagan's maximal quotient rule). */
function likelyDenominator(residue: bigint, modulus: bigint): bigint | undefined {
  let [r, s, nextR, nextS] = [modulus, 0n, residue, 1n];
  for (let shift = bitLength(modulus); nextR !== 0n;) {
    while (r >> BigInt(shift) === 0n) shift -= HEAD_BITS;
    shift += bitLength(r >> BigInt(shift)) - HEAD_BITS;
    const steps = shift > 0 && leadingSteps(Number(r >> BigInt(shift)), Number(nextR >> BigInt(shift)));
    if (steps) {
      const [a, b, c, d] = steps;
      [r, s, nextR, nextS] = [abs(a * r - b * nextR), a * s + b * nextS, abs(c * r - d * nextR), c * s + d * nextS];
    } else {
      if (r >= nextR * TELLING_QUOTIENT) break;
      const q = r / nextR;
      [r, s, nextR, nextS] = [nextR, nextS, r - q * nextR, s + q * nextS];
    }
  }
  return r > TELLING_QUOTIENT ? nextS : undefined;
}

function likelyNumerators(residues: readonly bigint[], modulus: bigint): bigint[] | undefined {
  let denominator = 1n;
  for (const residue of residues) {
    const more = likelyDenominator((residue * denominator) % modulus, modulus);
    if (more === undefined) return undefined;
    denominator *= more;
  }
  return residues.map((residue) => symmetricMod(residue * denominator, modulus));
}

/**
 * Guesses a list of rationals from its images modulo primes, until `prove` accepts the guess, which it gets with the
 * denominators cleared. At an unlucky prime the image must be missing, or shorter than the list.
 */
export function liftRationals<T>(
  imageModulo: (p: number) => readonly number[] | undefined,
  prove: (numerators: bigint[]) => T | undefined,
  control?: Control,
): T {
  let [residues, modulus, count]: [bigint[], bigint, number] = [[], 1n, 0];
  for (let primes = smallPrimes(), due = 0; ;) {
    checkpoint(control, 'images modulo primes', count++);
    const p = BigInt(primes.next().value);
    const image = imageModulo(Number(p));
    if (image === undefined || image.length < residues.length) continue;
    if (image.length > residues.length) [residues, modulus] = [image.map(() => 0n), 1n];
    const inverse = inverseMod(modulus, p)!;
    residues = residues.map((r, i) => r + modulus * mod((BigInt(image[i]) - (r % p)) * inverse, p));
    modulus *= p;
    if (count < due) continue;
    due = Math.floor(GROWTH * count);
    const guess = likelyNumerators(residues, modulus);
    const answer = guess && prove(guess);
    if (answer !== undefined) return answer;
  }
}
