import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { inverseMod, mod, symmetricMod } from '../../domains/numbers/integer-arithmetic.ts';
import { isPrime } from '../../domains/numbers/primality.ts';
import { SMALL_PRIME_BOUND } from '../groebner/elimination.ts';

/** The primes for `smallPrimeElimination`, from the top. */
export function* smallPrimes(): Generator<number, never> {
  for (let p = SMALL_PRIME_BOUND - 1; ; p -= 2) if (isPrime(BigInt(p))) yield p;
}

/** A quotient this large in Euclid's algorithm is seldom chance. */
const TELLING_QUOTIENT = 2n ** 30n;

/** The likely denominator of the rational number with that residue (Monagan's maximal quotient rule). */
function likelyDenominator(residue: bigint, modulus: bigint): bigint | undefined {
  let [r, s, nextR, nextS] = [modulus, 0n, residue, 1n];
  while (nextR !== 0n && r < nextR * TELLING_QUOTIENT) {
    const q = r / nextR;
    [r, s, nextR, nextS] = [nextR, nextS, r - q * nextR, s + q * nextS];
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
  for (const primes = smallPrimes(); ;) {
    checkpoint(control, 'images modulo primes', count++);
    const p = BigInt(primes.next().value);
    const image = imageModulo(Number(p));
    if (image === undefined || image.length < residues.length) continue;
    if (image.length > residues.length) [residues, modulus] = [image.map(() => 0n), 1n];
    const inverse = inverseMod(modulus, p)!;
    residues = residues.map((r, i) => r + modulus * mod((BigInt(image[i]) - (r % p)) * inverse, p));
    modulus *= p;
    const guess = likelyNumerators(residues, modulus);
    const answer = guess && prove(guess);
    if (answer !== undefined) return answer;
  }
}
