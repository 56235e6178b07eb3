// Polynomials modulo an odd prime of any length, in Montgomery's form: the kernel works on the digits of c·R for each
// coefficient c, where R is a power of two. The elements of the field must be the numbers from 0 to p - 1.
import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { PolynomialCapabilities } from '../../categories/rings/capabilities.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { begin, read, write } from '../kernels/residues.ts';
import { bitLength, inverseMod } from '../numbers/integer-arithmetic.ts';
import { type BlockForm, blockQuotient } from './block-quotient.ts';
import { DIGIT_BITS, fromDigits, toDigits } from './digits.ts';

const BASE = 2 ** DIGIT_BITS;
/** The kernel's product is quadratic in the digits of a polynomial, and transforms win past this many. */
const MOST_DIGITS = 4800;

interface MontgomeryForm<T> extends BlockForm<T> {
  kernel(): ReturnType<typeof begin>;
}

function montgomeryForm<T extends number | bigint>(K: Ring<T>, digits: number): MontgomeryForm<T> {
  const p = K.characteristic;
  const R = 1n << BigInt(DIGIT_BITS * digits);
  const overR = inverseMod(R, p)!;
  const [prime, cofactor] = [p, (R * overR - 1n) / p].map((c) => toDigits([c], BASE, digits).rows);
  const scaled = (c: T): bigint => (BigInt(c) * R) % p;
  const unscaled = (c: bigint): T => K.fromInteger(c * overR);
  function kernel(): ReturnType<typeof begin> {
    const wasm = begin(BASE);
    wasm.setWidePrime(write(prime), write(cofactor));
    return wasm;
  }
  return {
    blockOf: (a, length) => toDigits(a.map(scaled), BASE, digits, length).rows,
    lift: (rows) => trimmed(K, fromDigits({ length: rows.length / digits, rows }, BASE).map(unscaled)),
    kernel,
    productModulo: (a, b, tail, series) =>
      read(kernel().wideProductModulo(write(a), write(b), write(tail), write(series))),
    combination: (c, table, n) => read(kernel().wideCombination(write(c), write(table), n)),
  };
}

/** Gcds and quotient rings modulo the odd prime `p`. `field` gives the finished domain. */
export function wideCapabilities<T extends number | bigint>(
  p: bigint,
  field: () => Ring<T>,
  mostDegree: number = Infinity,
): PolynomialCapabilities<T> {
  // The kernel needs R ≥ 8·degree·p.
  const digitsFor = (degree: number): number => Math.ceil(bitLength(8n * BigInt(degree) * p) / DIGIT_BITS);
  const forms: MontgomeryForm<T>[] = [];
  const formOf = (digits: number): MontgomeryForm<T> => (forms[digits] ??= montgomeryForm(field(), digits));
  return {
    polynomialGcd(a, b) {
      const K = field();
      const { blockOf, lift, kernel } = formOf(digitsFor(1));
      const gcd = lift(read(kernel().wideGcd(write(blockOf(a, a.length)), write(blockOf(b, b.length)))));
      const inverse = K.recip(gcd.at(-1)!)!;
      return gcd.map((c) => K.mul(c, inverse));
    },
    polynomialQuotient(f) {
      const [n, digits] = [f.length - 1, digitsFor(f.length - 1)];
      return n < 2 || n > mostDegree || n * digits > MOST_DIGITS
        ? undefined
        : blockQuotient(field(), f, formOf(digits));
    },
  };
}
