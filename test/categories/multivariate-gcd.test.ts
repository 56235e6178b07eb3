import { expect, test } from 'vitest';
import { GcdDomain } from '../../categories/index.ts';
import { parse } from '../../packages/parsing/index.ts';
import { createRegistry } from '../../api/registry.ts';

const registry = createRegistry();

// Each row is a gcd and two cofactors that are coprime in every characteristic.
const CASES = [
  ['(x + y + z + w + 1)^3', '(x - y*z + w + 3)^3', '(x*y + z^2 + w - 7)^3'],
  ['(y*z - 1)*x^2 + w^3*x + y', '(y*z - 1)*x + w', '(y*z - 1)*x^3 + z*w + 1'],
  ['(w + 1)*(z*w + 1)*x*y', 'x + (w - 1)*(w - 2)*(w - 3)', 'x'],
  ['1', '(x + y + z + w)^4 + x', '(x + y + z + w)^4 + x + 1'],
  ['x + y', 'z^2 + x', 'w^2 + y'],
];

test.each([
  'SparseMultivariatePolynomial(Integer, [x, y, z, w])',
  'DistributedMultivariatePolynomial(Rational, [x, y, z, w], degrevlex)',
  'DistributedMultivariatePolynomial(ZmodP(32003), [w, z, y, x], lex)',
  'SparseMultivariatePolynomial(ZmodP(2), [x, y, z, w])',
])('gcds in %s', (expression) => {
  const P = registry.domain(expression, GcdDomain);
  for (const [g, a, b] of CASES.slice(P.characteristic === 2n ? 1 : 0).map((row) =>
    row.map((text) => parse(P, text)),
  )) {
    expect(P.format(P.gcd(P.mul(g, a), P.mul(g, b)))).toBe(P.format(P.normalize(g)));
  }
});

test('the integer content is kept', () => {
  const P = registry.domain('SparseMultivariatePolynomial(Integer, [x, y])', GcdDomain);
  expect(P.format(P.gcd(parse(P, '-12*(x^2 - y^2)'), parse(P, '18*(x + y)^2')))).toBe('6*x + 6*y');
});
