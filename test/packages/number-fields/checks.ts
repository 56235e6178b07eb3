// Checks of the answers' texts that share nothing with the way they were found: rational arithmetic, and doubles.
import { expect } from 'vitest';
import { Rational, SimpleAlgebraicExtension, UnivariatePolynomial } from '../../../domains/index.ts';
import type { Expression } from '../../../foundation/printing/expression.ts';
import type { RadicalDescription, SplittingFieldAnswer, SubfieldsAnswer } from '../../../index.ts';
import { complexRoots, parse } from '../../../packages/index.ts';
import { parseExpression } from '../../../packages/parsing/parser.ts';

export const polynomial = (text: string, letter = 'x') => parse(UnivariatePolynomial(Rational, letter), text);

/** Q[letter]/(modulus), with a way to read its elements and to put them in polynomials. */
export function fieldOf(modulus: string, letter: string) {
  const K = SimpleAlgebraicExtension(Rational, polynomial(modulus, letter), letter);
  const read = (text: string) => K.reduce(polynomial(text, letter));
  const at = (f: readonly Rational[], z: typeof K.one) =>
    f.reduceRight((sum, c) => K.add(K.mul(sum, z), K.embed(c)), K.zero);
  return { K, read, at };
}

export function checkEmbeddings(f: string, { field, subfields }: SubfieldsAnswer) {
  const { K, read, at } = field ? fieldOf(field, 'a') : fieldOf(f, 'x');
  for (const { polynomial: g, embedding } of subfields)
    expect(K.isZero(at(polynomial(g, 'y'), read(embedding)))).toBe(true);
}

export function checkSplitting(f: string, { field, roots, automorphisms }: SplittingFieldAnswer) {
  const { K, read, at } = fieldOf(field, 'a');
  expect(new Set(roots).size).toBe(roots.length);
  for (const root of roots) expect(K.isZero(at(polynomial(f), read(root)))).toBe(true);
  for (const { permutation, image } of automorphisms) {
    const moved = [...roots];
    for (const cycle of permutation.match(/[\d,]+/g)!.map((text) => text.split(',').map(Number))) {
      cycle.forEach((point, i) => (moved[point - 1] = roots[cycle[(i + 1) % cycle.length] - 1]));
    }
    expect(roots.map((root) => K.format(at(polynomial(root, 'a'), read(image))))).toEqual(moved);
  }
}

type Complex = readonly [number, number];

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

function power([a, b]: Complex, exponent: number): Complex {
  const [modulus, angle] = [Math.hypot(a, b) ** exponent, Math.atan2(b + 0, a) * exponent];
  return [modulus * Math.cos(angle), b === 0 && a < 0 && Number.isInteger(exponent) ? 0 : modulus * Math.sin(angle)];
}

function value(e: Expression, known: Map<string, Complex>): Complex {
  const of = (part: Expression) => value(part, known);
  if (e.kind === 'natural') return [Number(e.value), 0];
  if (e.kind === 'symbol') return known.get(e.name)!;
  if (e.kind === 'negation') return times([-1, 0], of(e.operand));
  if (e.kind === 'sum') return e.terms.map(of).reduce(([a, b], [c, d]) => [a + c, b + d]);
  if (e.kind === 'product') return e.factors.map(of).reduce(times);
  if (e.kind === 'quotient') return times(of(e.numerator), power(of(e.denominator), -1));
  if (e.kind === 'power') return power(of(e.base), Number(e.exponent));
  throw new Error(`unexpected ${e.kind}`);
}

/** The values of the roots in doubles, with no care at all for the side of the negative axis. */
export function valuesOf({ radicals, roots }: RadicalDescription): Complex[] {
  const known = new Map<string, Complex>();
  const evaluate = (text: string) => value(parseExpression(text).expression, known);
  for (const { name, degree, radicand } of radicals) known.set(name, power(evaluate(radicand), 1 / degree));
  return roots.map(evaluate);
}

export function checkRadicals(f: string, answer: RadicalDescription) {
  const values = valuesOf(answer);
  const roots = complexRoots(Rational.commonDenominator(polynomial(f)).numerators, 60).map(({ re, im }) => [
    Number(re) / 2 ** 60,
    Number(im) / 2 ** 60,
  ]);
  expect(values).toHaveLength(roots.length);
  for (const [re, im] of roots) {
    expect(Math.min(...values.map(([a, b]) => Math.hypot(a - re, b - im)))).toBeLessThan(
      1e-6 * (1 + Math.hypot(re, im)),
    );
  }
  for (const { degree } of answer.radicals) expect([2, 3, 5, 7, 11, 13]).toContain(degree);
}
