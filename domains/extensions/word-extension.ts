// Arithmetic in F_p[a]/(m) for a word-size prime: plain loops on elements, and below 2^26 a kernel for polynomials over them.
import { inverseModulo } from '../../categories/polynomials/dense-gcd.ts';
import { KRONECKER_LENGTH } from '../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Field } from '../../categories/rings/field.ts';
import type { Ring } from '../../categories/rings/ring.ts';
import { blockQuotient } from '../modular/block-quotient.ts';
import { extensionPolynomials } from '../modular/extension-polynomials.ts';
import { ResiduePolynomials } from '../modular/residue-polynomials.ts';
import { SMALL_PRIME_BOUND, wordProduct } from '../numbers/word-arithmetic.ts';
import type { QuotientAlgebra } from './quotient-algebra.ts';

type Element = Dense<number>;
type Operations = Partial<QuotientAlgebra<number>>;

/** Up to this rank, a plain loop multiplies two elements before the kernel has been handed them. */
const LOOP_RANK = 12;
/** The kernel is quadratic in the number of residues in a polynomial. Past this many, Kronecker's substitution wins. */
const MOST_RESIDUES = { odd: 3000, even: 1500 };

function withoutLeadingZeros(a: number[]): Element {
  while (a.length > 0 && a[a.length - 1] === 0) a.pop();
  return a;
}

function linearOperations(p: number): Operations {
  /** a + sign·b. */
  function sum(a: Element, sign: number, b: Element): Element {
    const c: number[] = [];
    for (let i = 0; i < a.length || i < b.length; i++) {
      const value = (i < a.length ? a[i] : 0) + (i < b.length ? sign * b[i] : 0);
      c.push((value < 0 ? value + p : value < p ? value : value - p) >>> 0);
    }
    return withoutLeadingZeros(c);
  }
  return {
    isZero: (a) => a.length === 0,
    isOne: (a) => a.length === 1 && a[0] === 1,
    add: (a, b) => sum(a, 1, b),
    sub: (a, b) => sum(a, -1, b),
    neg: (a) => sum([], -1, a),
  };
}

/** Products that are added up in doubles, each kept below 2^52, and reduced once. */
function shortProducts(p: number, modulus: Element, longRemainder: (a: Element) => Element): Operations {
  const rank = modulus.length - 1;
  const [sums, tail] = [new Float64Array(2 * rank), modulus.slice(0, rank).map((c) => (p - c) % p)];
  const limit = p * Math.floor(2 ** 52 / p);
  const residue = (n: number): number => (n - Math.floor(n / p) * p) >>> 0;

  function addMultiple(shift: number, c: number, b: Element): void {
    if (c === 0) return;
    for (let j = 0; j < b.length; j++) {
      const value = sums[shift + j] + (p < SMALL_PRIME_BOUND ? c * b[j] : wordProduct(c, b[j], p));
      sums[shift + j] = value < limit ? value : value - limit;
    }
  }
  function addProduct(a: Element, b: Element): void {
    for (let i = 0; i < a.length; i++) addMultiple(i, a[i], b);
  }
  function total(): Element {
    for (let k = 2 * rank - 2; k >= rank; sums[k--] = 0) addMultiple(k - rank, residue(sums[k]), tail);
    const c: number[] = [];
    for (let i = 0; i < rank; sums[i++] = 0) c.push(residue(sums[i]));
    return withoutLeadingZeros(c);
  }
  return {
    reduce(a) {
      if (a.length >= 2 * rank) return longRemainder(a);
      addMultiple(0, 1, a);
      return total();
    },
    mul(a, b) {
      addProduct(a, b);
      return total();
    },
    dot(a, b) {
      for (let i = 0; i < a.length; i++) addProduct(a[i], b[i]);
      return total();
    },
  };
}

/** What any base offers, and these fall back on. */
export type GenericOperations<C> = Required<
  Pick<QuotientAlgebra<C>, 'reduce' | 'dot' | 'polynomialProduct' | 'polynomialDivision'>
>;

function bulkOperations(
  p: number,
  modulus: Element,
  generic: GenericOperations<number>,
  ring: () => Ring<Element>,
): Operations {
  const kernel = extensionPolynomials(p, modulus);
  const suits = (length: number): boolean => length * (modulus.length - 1) <= MOST_RESIDUES[p === 2 ? 'even' : 'odd'];
  return {
    polynomialProduct(a, b) {
      const shorter = Math.min(a.length, b.length);
      if (a.length + b.length < 2 * KRONECKER_LENGTH) return undefined;
      return suits(shorter) ? kernel.mul(a, b) : generic.polynomialProduct(a, b);
    },
    polynomialDivision(a, b) {
      if (a.length < b.length || a.length < 2 * KRONECKER_LENGTH) return undefined;
      const shorter = Math.min(b.length, a.length - b.length + 1);
      return suits(shorter / 2) ? kernel.divide(a, b) : generic.polynomialDivision(a, b);
    },
    polynomialGcd: kernel.gcd,
    polynomialQuotient: (f) => (f.length > 2 && suits(f.length / 2) ? blockQuotient(ring(), f, kernel) : undefined),
  };
}

/** The operations of F[a]/(modulus) that beat the `generic` ones. `ring` gives the finished domain. */
export function wordExtension(
  F: Field<number>,
  modulus: Element,
  generic: GenericOperations<number>,
  ring: () => Ring<Element>,
): Operations {
  const p = Number(F.characteristic);
  const P = p < SMALL_PRIME_BOUND ? new ResiduePolynomials(p) : undefined;
  return {
    ...linearOperations(p),
    ...(modulus.length - 1 <= LOOP_RANK && shortProducts(p, modulus, generic.reduce)),
    ...(P && bulkOperations(p, modulus, generic, ring)),
    recip(a) {
      const inverse = P ? P.inverseModulo(a, modulus) : inverseModulo(F, a, modulus);
      return inverse.length > 0 ? inverse : undefined;
    },
  };
}
