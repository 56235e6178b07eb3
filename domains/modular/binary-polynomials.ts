// Polynomials over F_2, with 32 coefficients in a word, lowest first.
import type { Dense, Division, QuotientArithmetic } from '../../categories/rings/capabilities.ts';
import { begin, readWords, writeWords } from '../kernels/residues.ts';

type Bits = Int32Array;

function toBits(a: Dense<number>, length: number = a.length): Bits {
  const bits = new Int32Array((length + 31) >> 5);
  for (let i = 0; i < a.length; i++) bits[i >> 5] |= a[i] << i;
  return bits;
}

function toDense(a: Bits): number[] {
  const top = a.findLastIndex((word) => word !== 0);
  const length = top < 0 ? 0 : 32 * (top + 1) - Math.clz32(a[top]);
  const coefficients: number[] = [];
  for (let i = 0; i < length; i++) coefficients.push((a[i >> 5] >> i) & 1);
  return coefficients;
}

function addTo(sum: Bits, a: Bits): Bits {
  for (let i = 0; i < a.length; i++) sum[i] ^= a[i];
  return sum;
}

const put = (a: Dense<number>): number => writeWords(toBits(a));
const take = (address: number): number[] => toDense(readWords(address));
const add = (a: Bits, b: Bits): Bits => addTo(a.slice(), b);

/** Arithmetic modulo `f` over F_2. */
export function binaryQuotient(f: Dense<number>): QuotientArithmetic<number, Bits> {
  const modulus = toBits(f);
  const classOf = (a: Dense<number>): Bits => toBits(a, f.length);
  return {
    classOf,
    lift: toDense,
    add,
    sub: add,
    mul(a, b) {
      const wasm = begin(2);
      const left = writeWords(a);
      const product = wasm.binaryProduct(left, a === b ? left : writeWords(b));
      return readWords(wasm.binaryRemainder(product, writeWords(modulus), 0), modulus.length);
    },
    span: (rows) => ({ combination: (c) => rows.filter((_, i) => c[i] === 1).reduce(addTo, classOf([])) }),
  };
}

/** The product over F_2. */
export function binaryProduct(a: Dense<number>, b: Dense<number>): Dense<number> {
  return take(begin(2).binaryProduct(put(a), put(b)));
}

/** Division over F_2, by a non-zero `b`. */
export function binaryDivision(a: Dense<number>, b: Dense<number>): Division<Dense<number>> {
  const wasm = begin(2);
  const quotient = writeWords(toBits([], a.length));
  const remainder = wasm.binaryRemainder(put(a), put(b), quotient);
  return { quotient: take(quotient), remainder: take(remainder) };
}

/** The gcd over F_2. */
export function binaryGcd(a: Dense<number>, b: Dense<number>): Dense<number> {
  return take(begin(2).binaryGcd(put(a), put(b)));
}

/** The irreducible factors of a square-free polynomial of positive degree over F_2. */
export function binaryFactors(f: Dense<number>): Dense<number>[] {
  const [all, width] = [readWords(begin(2).binaryFactors(put(f))), 2 * ((f.length + 63) >> 6)];
  return Array.from({ length: all.length / width }, (_, i) => toDense(all.subarray(i * width, (i + 1) * width)));
}
