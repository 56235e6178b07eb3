// Cantor and Zassenhaus's splitting, on traces: a trace from F_(q^d) is a constant modulo each factor, and random
// characters of F_q tell different constants apart.
import { denseDifference, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, denseRemainder, productModulo } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { randomElement } from '../../../domains/extensions/residue-fields.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import type { Finding, ModularStage } from '../../../domains/factored/stage.ts';
import type { Random } from '../../../foundation/random.ts';
import { isPowerCheap, power, powerModulo, quotientRing, substitution } from './quotient-ring.ts';

/** The findings that a polynomial of degree `n` has only factors of degree `d`. */
export function ofEqualDegree(n: number, d: number): Finding<never>[] {
  return [
    { kind: 'degrees', degrees: DegreeSet.multiples(d, n) },
    { kind: 'count', least: n / d, most: n / d },
  ];
}

/** a + a^q + … + a^(q^(d-1)) modulo f: term by term, or by von zur Gathen and Shoup's doubling. */
function trace<T>(K: FiniteFieldCategory<T>, a: Dense<T>, d: number, f: Dense<T>): Dense<T> {
  if (d === 1) return a;
  const A = quotientRing(K, f);
  const first = A.classOf(a);
  let sum = first;
  // Doubling takes about ten products and substitutions for each bit of d.
  if (isPowerCheap(K, d / (10 * Math.log2(d)), f)) {
    for (let i = 1; i < d; i++) sum = A.add(first, power(A, sum, K.size));
    return A.lift(sum);
  }
  let image = power(A, A.classOf([K.zero, K.one]), K.size);
  const frobenius = substitution(A, image, 4);
  for (const bit of d.toString(2).slice(1)) {
    const raise = substitution(A, image, 2);
    [sum, image] = [A.add(sum, raise(sum)), raise(image)];
    if (bit === '1') [sum, image] = [A.add(first, frobenius(sum)), frobenius(image)];
  }
  return A.lift(sum);
}

/** A polynomial in t that vanishes at about half of the subfield of this size, in which the random `constant` lies. */
export function character<T>(
  K: FiniteFieldCategory<T>,
  t: Dense<T>,
  f: Dense<T>,
  constant: T,
  size: bigint = K.size,
): Dense<T> {
  const c = trimmed(K, [constant]);
  if (K.characteristic > 2n) return denseDifference(K, powerModulo(K, denseSum(K, t, c), size / 2n, f), [K.one]);
  const scaled = size === 2n ? t : productModulo(K, t, c, f);
  let sum = scaled;
  for (let q = 2n; q < size; q *= 2n) sum = denseSum(K, scaled, productModulo(K, sum, sum, f));
  return sum;
}

/** Splits f by the values of t. */
function levelSets<T>(K: FiniteFieldCategory<T>, f: Dense<T>, t: Dense<T>, random: Random): Dense<T>[] {
  if (t.length <= 1) return [f];
  for (;;) {
    const g = denseGcd(K, f, character(K, t, f, randomElement(K, random)));
    if (g.length === 1 || g.length === f.length) continue;
    return [g, denseQuotient(K, f, g)].flatMap((part) => levelSets(K, part, denseRemainder(K, t, part), random));
  }
}

/** Each step splits a product of factors of one degree by one random trace. */
export const equalDegree: ModularStage = {
  name: 'equal-degree',
  needs: 'squareFree',
  step({ polynomial: f, degree, degrees, least }, { ring: K, random }) {
    const d = DegreeSet.leastPositive(degrees);
    if (d * least !== degree) return undefined;
    const a = d === 1 ? [K.zero, K.one] : f.slice(1).map(() => randomElement(K, random));
    const pieces = levelSets(K, f, trace(K, trimmed(K, a), d, f), random);
    if (pieces.length === 1) return [];
    const parts = pieces.map((polynomial) => ({ polynomial, findings: ofEqualDegree(polynomial.length - 1, d) }));
    return [{ kind: 'split', parts }];
  },
};
