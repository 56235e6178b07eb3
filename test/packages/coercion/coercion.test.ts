import { expect, test } from 'vitest';
import { Ring } from '../../../categories/index.ts';
import { ZmodP } from '../../../domains/index.ts';
import { canCoerce, coerce, coercion } from '../../../packages/coercion/index.ts';
import { parse } from '../../../packages/parsing/index.ts';
import { createRegistry } from '../../../api/registry.ts';

const registry = createRegistry();
const ring = (expression: string) => registry.domain(expression, Ring);
const TOWER = 'UnivariatePolynomial(UnivariatePolynomial(Rational, a), x)';

test.each([
  ['Integer', TOWER, '-7'],
  ['Rational', TOWER, '2/3'],
  ['UnivariatePolynomial(Rational, a)', TOWER, 'a^2 - 1/2'],
  ['UnivariatePolynomial(Integer, x)', TOWER, 'x^2 + 3'],
  ['SparseMultivariatePolynomial(Integer, [a, x])', TOWER, 'a*x^2 + a^2 - x'],
  ['UnivariatePolynomial(Integer, x)', 'UnivariatePolynomial(ZmodP(5), x)', '5*x^2 + 7'],
  ['Rational', 'RationalFunction(Integer, [t])', '1/2'],
  ['RationalFunction(Integer, [t])', 'RationalFunction(Integer, [s, t])', '1/(t + 1)'],
  ['FiniteField(2, 3)', 'UnivariatePolynomial(FiniteField(2, 3))', 'a^5'],
  ['SquareMatrix(Integer, 2)', 'SquareMatrix(Rational, 2)', '3'],
])('%s goes to %s', (from, to, text) => {
  expect(coerce(parse(ring(from), text), ring(from), ring(to))).toEqual(parse(ring(to), text));
});

test.each([
  ['Rational', 'Integer', 'only the other way'],
  ['Rational', 'ZmodP(7)', 'neither'],
  ['Rational', 'RationalFunction(ZmodP(7), [t])', 'neither'],
  ['UnivariatePolynomial(Integer, y)', TOWER, 'neither'],
  ['UnivariatePolynomial(ZmodP(2), a)', 'FiniteField(2, 3)', 'neither'],
])('%s does not go to %s', (from, to, hint) => {
  expect(() => coercion(ring(from), ring(to))).toThrow(hint);
});

test('prime fields with different kinds of element are not confused', () => {
  expect(canCoerce(ZmodP(7), ZmodP(7n))).toBe(false);
});
