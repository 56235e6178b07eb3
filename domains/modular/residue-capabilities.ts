import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense, Division } from '../../categories/rings/capabilities.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { productModulo } from '../kernels/polynomial-product.ts';
import {
  RESIDUE_BOUND,
  residueDivision,
  residueGcd,
  residuePower,
  residueProduct,
} from '../kernels/residue-polynomials.ts';
import { mod } from '../numbers/integer-arithmetic.ts';
import { integerPolynomialProduct } from '../numbers/polynomial-product.ts';
import { binaryDivision, binaryGcd, binaryProduct, binaryQuotient } from './binary-polynomials.ts';
import { newtonDivision } from './newton-division.ts';
import type { QuotientCapabilities } from './quotient-arithmetic.ts';
import { wideCapabilities } from './wide-residues.ts';

/** Lengths from which transforms beat the classical kernel, for a product and for a division. */
const TRANSFORM_LENGTH = 700;
const NEWTON_WORD_LENGTH = 1500;
/** The same against `bigint` arithmetic. */
const NEWTON_LENGTH = 64;
/** The same against packed bits. */
const BINARY_LENGTH = 16_000;

const shorterSide = (a: Dense<unknown>, b: Dense<unknown>): number => Math.min(b.length, a.length - b.length + 1);

/** Many times faster than `Array.from`, which goes through an iterator. */
function toList(words: Uint32Array): number[] {
  const list: number[] = [];
  for (let i = 0; i < words.length; i++) list.push(words[i]);
  return list;
}

/** Long division that reduces each coefficient once. */
function lazyDivision(R: Ring<bigint>, a: Dense<bigint>, b: Dense<bigint>): Division<Dense<bigint>> {
  const m = R.characteristic;
  const degree = b.length - 1;
  const inverse = b[degree] === 1n ? 1n : R.recip(b[degree])!;
  const rest = [...a];
  const quotient: bigint[] = [];
  while (rest.length > degree) {
    const q = mod(rest.pop()! * inverse, m);
    quotient.push(q);
    if (q !== 0n) for (let i = 0, shift = rest.length - degree; i < degree; i++) rest[shift + i] -= q * b[i];
  }
  const remainder = rest.map((c) => mod(c, m));
  return { quotient: quotient.reverse(), remainder: trimmed(R, remainder) };
}

/** Bulk operations for `bigint` residues modulo `m`. `ring` gives the finished domain. */
export function residueCapabilities(m: bigint, ring: () => Ring<bigint>): QuotientCapabilities<bigint> {
  const newton = newtonDivision(ring);
  return {
    polynomialProduct: (a, b) => integerPolynomialProduct(a, b).map((c) => c % m),
    polynomialDivision: (a, b) => (shorterSide(a, b) < NEWTON_LENGTH ? lazyDivision(ring(), a, b) : newton(a, b)),
  };
}

/** Bulk operations for `number` residues modulo a prime. `ring` gives the finished domain. */
export function wordCapabilities(p: number, ring: () => Ring<number>): QuotientCapabilities<number> {
  const newton = newtonDivision(ring);
  const longProduct = (a: Dense<number>, b: Dense<number>): number[] =>
    p < 2 ** 30
      ? toList(productModulo(a, b, p))
      : integerPolynomialProduct(a.map(BigInt), b.map(BigInt)).map((c) => Number(c % BigInt(p)));
  if (p === 2) {
    return {
      polynomialProduct: (a, b) =>
        Math.min(a.length, b.length) < BINARY_LENGTH ? binaryProduct(a, b) : longProduct(a, b),
      polynomialDivision: (a, b) => (shorterSide(a, b) < BINARY_LENGTH ? binaryDivision(a, b) : newton(a, b)),
      polynomialGcd: binaryGcd,
      polynomialQuotient: (f) => (f.length < BINARY_LENGTH ? binaryQuotient(f) : undefined),
    };
  }
  if (p >= RESIDUE_BOUND) {
    return {
      polynomialProduct: longProduct,
      polynomialDivision: (a, b) => (shorterSide(a, b) < 8 ? undefined : newton(a, b)),
      ...wideCapabilities(BigInt(p), ring, p < 2 ** 30 ? NEWTON_WORD_LENGTH : Infinity),
    };
  }
  return {
    polynomialProduct: (a, b) =>
      Math.min(a.length, b.length) < TRANSFORM_LENGTH ? residueProduct(a, b, p) : longProduct(a, b),
    polynomialDivision: (a, b) => (shorterSide(a, b) < NEWTON_WORD_LENGTH ? residueDivision(a, b, p) : newton(a, b)),
    polynomialGcd: (a, b) => residueGcd(a, b, p),
    polynomialPowerModulo: (a, exponent, f) =>
      exponent < 2 ** 31 && f.length < NEWTON_WORD_LENGTH ? residuePower(a, Number(exponent), f, p) : undefined,
  };
}
