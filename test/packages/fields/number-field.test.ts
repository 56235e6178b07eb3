import { expect, test } from 'vitest';
import { createRegistry } from '../../../api/registry.ts';
import { Field } from '../../../categories/index.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { Rational } from '../../../domains/index.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { absoluteField } from '../../../packages/fields/number-field.ts';
import { read } from '../factor/polynomials.ts';

const registry = createRegistry();
const tower = (first: string, ...rest: string[]) =>
  rest.reduce((K, modulus) => `SimpleAlgebraicExtension(${K}, ${modulus})`, `NumberField(${first})`);

test.each([
  ['Rational', 'x'],
  [tower('a - 3'), 'x - 3'],
  [tower('3*a^2 - 5'), 'x^2 - 15'],
  [tower('a^4 - 1/32'), 'x^4 - 32^3'],
  [tower('a^2 - 2', 'b^2 - 3'), 'x^4 - 10*x^2 + 1'],
  [tower('a^2 - 2', 'b^2 - a'), 'x^4 - 2'],
  [tower('a^2 - 2', 'b - a - 1'), 'x^2 - 2*x - 1'],
  [tower('a - 2', 'b^2 - a'), 'x^2 - 2'],
  [tower('a^3 - 2', 'b^2 + a*b + a^2'), 'x^6 + 108'],
  [tower('2*a^2 - 1', '3*b^2 - a', 'c^3 - a*b - 1/5'), undefined],
  [tower('a^2 - 2', 'b^2 - 3', 'c^3 - 2', 'd^2 + 1'), undefined],
])('%s is isomorphic to its absolute field', (name, expected) => {
  const L = registry.domain(name, Field);
  const { modulus, to, from } = absoluteField(L)!;
  if (expected) expect(modulus).toEqual(read(expected));
  const K = quotientAlgebra(Rational, modulus.map(Rational.embed), 'a');
  const random = seededRandom(3);
  for (const a of [L.zero, L.one, ...L.symbols().values(), L.random(random), L.random(random)]) {
    const b = L.add(L.random(random), L.sum([...L.symbols().values()]));
    expect(from(to(a))).toEqual(a);
    expect(to(L.mul(a, b))).toEqual(K.mul(to(a), to(b)));
    expect(to(L.add(a, b))).toEqual(K.add(to(a), to(b)));
  }
});

test.each([
  'ZmodP(7)',
  'FiniteField(7, 2)',
  'RationalFunction(Integer, [t])',
  'SimpleAlgebraicExtension(RationalFunction(Integer, [t]), a^2 - t)',
])('%s is no number field', (name) => {
  expect(absoluteField(registry.domain(name, Field))).toBeUndefined();
});
