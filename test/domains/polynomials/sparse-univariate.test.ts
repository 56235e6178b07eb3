import { describe, expect, test } from 'vitest';
import { createRegistry, wrap } from '../../../api/registry.ts';
import { seededRandom } from '../../../categories/index.ts';
import { Integer, Rational, SparseUnivariatePolynomial, UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import { factor } from '../../../index.ts';
import { parse } from '../../../packages/index.ts';
import { UNIVARIATE_REPRESENTATIONS } from '../../../registry/slots/representations.ts';
import { runExample } from '../../support/examples.ts';

describe.each([Integer, Rational, ZmodP(7)].map((R) => [R.name, R as never] as const))(
  'over %s',
  (_, R: typeof Integer) => {
    const [S, D] = [SparseUnivariatePolynomial(R), UnivariatePolynomial(R)];

    test('each operation agrees with the dense one, on both sides of the switch to dense algorithms', () => {
      const random = seededRandom(5);
      for (let run = 0; run < 120; run++) {
        const spread = [4, 12, 30][run % 3];
        const draw = () =>
          D.sum(Array.from({ length: random.below(4) }, () => D.monomial(R.random(random), random.below(spread))));
        const common = draw();
        const [a, b] = [D.mul(draw(), common), D.mul(draw(), common)];
        const monic = D.add(b, D.monomial(R.one, D.degree(b) + 1));
        const results = (U) => {
          const [p, q, m] = [a, b, monic].map(U.fromCoefficients);
          const values = [
            U.add(p, q),
            U.mul(p, q),
            U.gcd(p, q),
            U.exquo(U.mul(p, q), q),
            U.exquo(p, q),
            U.derivative(p),
            U.primitivePart(p),
          ];
          values.push(...Object.values(U.monicDivide(p, m)), U.pseudoRemainder(p, U.isZero(q) ? m : q));
          values.push(U.compose(p, U.monomial(R.fromInteger(2n), 2)), U.embed(U.evaluate(p, R.fromInteger(3n))));
          return values.map((value) => value && U.format(value));
        };
        expect(results(S)).toEqual(results(D));
      }
    });

    test('no operation makes a polynomial dense', () => {
      const read = (text: string) => parse(S, text.replaceAll('N', 'x^(10^12)'), { limits: { degree: Infinity } });
      const [p, q] = [read('N*N - 1'), read('N*N*N - 1')];
      expect(S.format(S.gcd(p, q))).toBe(S.format(read('N - 1')));
      expect(S.equals(S.exquo(q, read('N - 1'))!, read('N*N + N + 1'))).toBe(true);
      expect(S.equals(S.pseudoRemainder(q, p), read('N - 1'))).toBe(true);
      expect(S.degree(S.derivative(S.compose(S.pow(p, 3), read('x^5'))))).toBe(3e13 - 1);
      expect(R.isZero(S.evaluate(p, R.neg(R.one)))).toBe(true);
    });
  },
);

test.each([
  ['(x^7 - 3x + 5)(x^6 + 2x - 7)', {}],
  ['x^8 - 40x^6 + 352x^4 - 960x^2 + 576', {}],
  ['(x^2 + 1)^2 (x^30 + x + 2)', { modulus: 5 }],
  ['x^17 + 1', { modulus: 2 }],
  ['x^10 - 1', { modulus: 3, field: 'a^2 + 1' }],
])('factor %s computes in a swapped representation', (text, ring) => {
  let calls = 0;
  const counted = (operation) => (a, b) => (calls++, operation(a, b));
  const counting = wrap(UNIVARIATE_REPRESENTATIONS, 'sparse', (inner) => (R, x) => {
    const U = inner(R, x);
    return { ...U, mul: counted(U.mul), monicDivide: counted(U.monicDivide), gcd: counted(U['gcd']) };
  });
  const registry = createRegistry({ bindings: [counting] });
  const usual = `${factor(text, { ...ring, registry })}`;
  expect(calls).toBe(0);
  expect(`${factor(text, { ...ring, registry, representation: 'sparse' })}`).toBe(usual);
  expect(calls).toBeGreaterThan(10);
});

test('a representation that does not run is never passed over in silence', () => {
  expect(factor('x^5 + 2x + 2', { representation: 'sparse' }).warnings).toEqual([
    expect.stringMatching(/was not used/),
  ]);
  expect(() => factor('x^2 - y^2', { representation: 'sparse' })).toThrow(
    expect.objectContaining({ code: 'unsupported' }),
  );
  expect(() => factor('x^2 - 1', { representation: 'none' })).toThrow(/dense, sparse/);
});

test('the example', async () => {
  expect((await runExample('sparse-polynomials')).split('\n')).toEqual([
    '2000000000000*x^1999999999999 + 2000000000000*x^999999999999',
    'x*(x + 1)*(x + 2)*(x^2 + 1)*(x^2 + x + 2)*(x^2 + 2*x + 2)',
  ]);
});
