// The forms of finite fields in which long computations run fastest: words where they fit, else tables where they are small.
import { denseProduct, denseValue, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { kroneckerProduct } from '../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Field } from '../../categories/rings/field.ts';
import type { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { type Random, randomBelow } from '../../foundation/random.ts';
import { isWordField, ZmodP } from '../modular/zmodp.ts';
import { Integer } from '../numbers/integer.ts';
import { WORD_BOUND } from '../numbers/word-arithmetic.ts';
import { hasIrreducibleModulus } from './irreducibility.ts';
import { quotientAlgebra } from './quotient-algebra.ts';
import { asField } from './simple-algebraic-extension.ts';
import { zechField } from './zech-field.ts';

/** The greatest fields whose tables are filled by their own arithmetic, and by shifts of digits, which is faster. */
const MOST_COPIED = 2 ** 14;
/** The greatest residue field that has tables. */
export const MOST_TABULATED = 2 ** 20;

/** The fields whose elements are the numbers below their size, with 0 for zero. */
const numbered = new WeakSet<object>();
const fastForms = new WeakMap<object, unknown>();

/** A finite field that holds another, whose elements are `C`. */
export interface FieldEmbedding<C, E = unknown> {
  readonly field: FiniteFieldCategory<E>;
  into(c: C): E;
  /** The element of the smaller field with this image. */
  back(e: E): C;
}

/** K[t] modulo a monic irreducible polynomial. */
export interface ResidueField<C, E = unknown, F extends Field<E> = FiniteFieldCategory<E>> {
  readonly prime: Dense<C>;
  readonly field: F;
  reduce(p: Dense<C>): E;
  /** The polynomial of least degree in a class. */
  lift(e: E): Dense<C>;
}

/** A uniformly random element. */
export const randomElement = <T>(K: FiniteFieldCategory<T>, random: Random): T =>
  K.elementAt(K.size < WORD_BOUND ? BigInt(random.below(Number(K.size))) : randomBelow(random, K.size));

/** The test that an element generates the units of a small field. */
function generatorTest<T>(K: FiniteFieldCategory<T>): (g: T) => boolean {
  const { factors } = Integer.factor(K.size - 1n);
  return (g) => !K.isZero(g) && factors.every(({ factor }) => !K.isOne(K.pow(g, (K.size - 1n) / factor)));
}

function tabulated<C>(K: FiniteFieldCategory<C>): FieldEmbedding<C, number> {
  const generates = generatorTest(K);
  let index = K.size - 1n;
  while (!generates(K.elementAt(index))) index--;
  const [generator, elements] = [K.elementAt(index), [K.zero, K.one]];
  while (elements.length < K.size) elements.push(K.mul(elements.at(-1)!, generator));
  const numbers = new Int32Array(elements.length);
  elements.forEach((c, a) => (numbers[Number(K.indexOf(c))] = a));
  const into = (c: C): number => numbers[Number(K.indexOf(c))];
  const back = (a: number): C => elements[a];
  const successors = Int32Array.from(elements, (c) => into(K.add(c, K.one)));
  const field = zechField(K.characteristic, successors, (a, b) => denseProduct(K, a.map(back), b.map(back)).map(into));
  return { field, into, back };
}

/** The same field, in its fastest form. */
export function fastForm<C>(K: FiniteFieldCategory<C>): FieldEmbedding<C> {
  const isWord = K.size === K.characteristic && K.size < WORD_BOUND;
  if (numbered.has(K) || !(isWord || K.size <= MOST_COPIED)) return { field: K, into: (c) => c, back: (c) => c as C };
  if (!fastForms.has(K)) {
    const form: FieldEmbedding<C, number> = !isWord
      ? tabulated(K)
      : isWordField(K as FiniteFieldCategory<unknown>)
        ? { field: ZmodP(Number(K.size)), into: (c) => c as number, back: (a) => a as C }
        : { field: ZmodP(Number(K.size)), into: (c) => Number(K.indexOf(c)), back: (a) => K.elementAt(BigInt(a)) };
    numbered.add(form.field);
    fastForms.set(K, form);
  }
  return fastForms.get(K) as FieldEmbedding<C>;
}

/** The residue field of a prime whose root generates the units. A remainder's code has its coefficients as digits. */
function tabulatedResidues(K: FiniteFieldCategory<number>, prime: Dense<number>): ResidueField<number, number> {
  const [q, degree] = [Number(K.size), prime.length - 1];
  const [codes, numbers] = [new Int32Array(q ** degree), new Int32Array(q ** degree)];
  const [digits, tail] = [Int32Array.from({ length: degree }, (_, i) => (i === 0 ? K.one : 0)), prime.map(K.neg)];
  for (let a = 1, code = K.one; a < codes.length; a++) {
    codes[a] = code;
    numbers[code] = a;
    const top = digits[degree - 1];
    code = 0;
    for (let i = degree - 1; i >= 0; i--) {
      const shifted = i > 0 ? digits[i - 1] : 0;
      digits[i] = top === 0 || tail[i] === 0 ? shifted : K.add(shifted, K.mul(top, tail[i]));
      code = code * q + digits[i];
    }
  }
  function lift(a: number): Dense<number> {
    const remainder: number[] = [];
    for (let code = codes[a]; code > 0; code = Math.floor(code / q)) remainder.push(code % q);
    return remainder;
  }
  const root = numbers[q * K.one];
  const reduce = (p: Dense<number>): number => p.reduceRight((a, c) => field.add(field.mul(a, root), numbers[c]), 0);
  const successors = codes.map((code) => numbers[code - (code % q) + K.add(code % q, K.one)]);
  const field = zechField(K.characteristic, successors, (a, b) =>
    kroneckerProduct(K, a.map(lift), b.map(lift)).map(reduce),
  );
  numbered.add(field);
  return { prime, field, reduce, lift };
}

/** The residue field of t - a. */
export function residueFieldAt<C, F extends Field<C>>(K: F, a: C): ResidueField<C, C, F> {
  return { prime: [K.neg(a), K.one], field: K, reduce: (p) => denseValue(K, p, a), lift: (c) => trimmed(K, [c]) };
}

/** The residue field of a random prime of K[t] of the given degree. It has tables if K is a small `fastForm`. */
export function randomResidueField<C>(K: FiniteFieldCategory<C>, degree: number, random: Random): ResidueField<C> {
  if (degree === 1) return residueFieldAt(K, randomElement(K, random));
  const hasTables = numbered.has(K) && Number(K.size) ** degree <= MOST_TABULATED;
  for (;;) {
    const prime = [...Array.from({ length: degree }, () => randomElement(K, random)), K.one];
    if (K.isZero(prime[0])) continue;
    const A = quotientAlgebra(K, prime, 't');
    if (!hasIrreducibleModulus(A)) continue;
    const field = asField(A) as unknown as FiniteFieldCategory<Dense<C>>;
    if (!hasTables) return { prime, field, reduce: A.reduce, lift: A.lift };
    if (!generatorTest(field)(A.generator)) continue;
    const words = K as unknown as FiniteFieldCategory<number>;
    return tabulatedResidues(words, prime as Dense<number>) as unknown as ResidueField<C>;
  }
}
