// Polynomials modulo an odd prime of any length, in Montgomery's form: the kernel works on the digits of c·R for each
// coefficient c, where R is a power of two. The elements of the field must be the numbers from 0 to p - 1.
import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../categories/polynomials/dense-division.ts';
import type { Dense, PolynomialCapabilities, QuotientArithmetic } from '../../categories/rings/capabilities.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { begin, read, write } from '../kernels/residues.ts';
import { bitLength, inverseMod } from '../numbers/integer-arithmetic.ts';
import { DIGIT_BITS, fromDigits, toDigits } from './digits.ts';

const BASE = 2 ** DIGIT_BITS;
/** The kernel's product is quadratic in the digits of a polynomial, and transforms win past this many. */
const MOST_DIGITS = 4800;

/** The rows of `Digits`. */
type Block = Float64Array;

interface MontgomeryForm<T> {
  blockOf(a: Dense<T>, length: number): Block;
  lift(block: Block): Dense<T>;
  kernel(): ReturnType<typeof begin>;
}

function montgomeryForm<T extends number | bigint>(K: Ring<T>, digits: number): MontgomeryForm<T> {
  const p = K.characteristic;
  const R = 1n << BigInt(DIGIT_BITS * digits);
  const overR = inverseMod(R, p)!;
  const [prime, cofactor] = [p, (R * overR - 1n) / p].map((c) => toDigits([c], BASE, digits).rows);
  const scaled = (c: T): bigint => (BigInt(c) * R) % p;
  const unscaled = (c: bigint): T => K.fromInteger(c * overR);
  return {
    blockOf: (a, length) => toDigits(a.map(scaled), BASE, digits, length).rows,
    lift: (rows) => trimmed(K, fromDigits({ length: rows.length / digits, rows }, BASE).map(unscaled)),
    kernel() {
      const wasm = begin(BASE);
      wasm.setWidePrime(write(prime), write(cofactor));
      return wasm;
    },
  };
}

function wideQuotient<T>(K: Ring<T>, f: Dense<T>, form: MontgomeryForm<T>): QuotientArithmetic<T, Block> {
  const { blockOf, lift, kernel } = form;
  const n = f.length - 1;
  const tail = blockOf(f.slice(0, n).map(K.neg), n);
  const series = blockOf(denseDivision(K, [...Array<T>(2 * n - 2).fill(K.zero), K.one], f).quotient.toReversed(), n);
  const [plus, minus] = [K.one, K.neg(K.one)].map((sign) => blockOf([K.one, sign], 2));

  function joined(rows: readonly Block[]): Block {
    const table = new Float64Array(rows.length * tail.length);
    rows.forEach((row, i) => table.set(row, i * tail.length));
    return table;
  }
  const combination = (c: Block, table: Block): Block => read(kernel().wideCombination(write(c), write(table), n));

  return {
    classOf: (a) => blockOf(a, n),
    lift,
    add: (a, b) => combination(plus, joined([a, b])),
    sub: (a, b) => combination(minus, joined([a, b])),
    mul: (a, b) => read(kernel().wideProductModulo(write(a), write(b), write(tail), write(series))),
    span(rows) {
      const table = joined(rows);
      return { combination: (c) => combination(blockOf(c, rows.length), table) };
    },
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
      return n < 2 || n > mostDegree || n * digits > MOST_DIGITS ? undefined : wideQuotient(field(), f, formOf(digits));
    },
  };
}
