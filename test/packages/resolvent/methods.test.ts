import { describe, expect, test } from 'vitest';
import { CommutativeRing, Expression } from '../../../categories/index.ts';
import { IntegerMod } from '../../../domains/index.ts';
import { resolvent } from '../../../index.ts';
import { checkAgreement, METHODS, RINGS, SWITCHED } from './agreement.ts';

describe('every method gives the product of the definition, in every representation', () => {
  test.each(RINGS.filter((ring) => !/^(Sparse|Truncated)/.test(ring)))('over %s', (ring) =>
    checkAgreement(ring, METHODS, [[3], [2, 2], [2, 1], [1]], 4),
  );

  test('on quartics', () => checkAgreement('Integer', METHODS, [[4], [3, 2]], 4));

  test('over a ring whose elements print as no polynomial', () => {
    const { zero, one, equals, add, neg, mul, random } = IntegerMod(4);
    const toExpression = (a: bigint) => Expression.literal(`<${a}>`);
    const R = CommutativeRing.define({
      name: 'Opaque',
      characteristic: 4n,
      zero,
      one,
      equals,
      add,
      neg,
      mul,
      random,
      toExpression,
    });
    checkAgreement(R, [{ method: 'auto' }, { method: 'soicher' }], [[3], [2, 2]], 4);
  });
});

describe('every switch and part leaves the answer as it is', () => {
  test.each(['Integer', 'ZmodP(2)'])('over %s', (ring) => checkAgreement(ring, SWITCHED, [[3], [2, 2]], 4));
});

describe('special shapes, against the tuned route', () => {
  test.each(['x1+x2+x3', '2*x1-x2+3*x4+5', '-3*x1*x2*x3', 'x1*x2^2', 'x1+x2*x3', 'x1-x2', 'x1^70+x2'])(
    '%s',
    (invariant) => {
      const f = '2*x^4 - x^3 + 3*x - 5';
      for (const method of ['cauchy', 'lagrange', 'soicher', 'power-sums']) {
        expect(resolvent(f, invariant, { method }).resolvent, method).toBe(resolvent(f, invariant).resolvent);
      }
    },
  );

  test('an invariant whose coefficients meet modulo a prime, or at a point', () => {
    for (const invariant of ['x1 + 1073741790*x2', '1073741789*x1 + x2', 'a*x1 + x2']) {
      expect(`${resolvent('x^3 - x - 1', invariant, { method: 'modular' })}`).toBe(
        `${resolvent('x^3 - x - 1', invariant)}`,
      );
    }
  });
});

describe('a method that cannot serve names one that can', () => {
  const product = (n: number) => Array.from({ length: n }, (_, i) => `x${i + 1}`).join('*');
  test.each([
    ['x^5 - 2', 'x1 + 2*x2 + 3*x3 + 4*x4', { method: 'arnaudies' }],
    ['x^9 - 2', product(8), { method: 'lagrange' }],
    ['x^9 - 2', `${product(8)} + x1`, { method: 'power-sums' }],
    ['x^16 - 2', product(15), { method: 'soicher' }],
    ['x^5 + a*x^4 + b*x^3 + c*x^2 + d*x + e', 'x1 + 2*x2 + 3*x3^3', { method: 'modular' }],
  ])('%s, %s, %o', (f, invariant, options) => {
    const refusal = { code: 'unsupported', message: expect.stringMatching(/use the method (auto|cauchy)/) };
    expect(() => resolvent(f, invariant, options)).toThrow(expect.objectContaining(refusal));
  });

  test('a root by gcds refuses reduction', () => {
    expect(() => resolvent('x^3 - 2', 'x1 + x2', { root: 'yun', reduction: true })).toThrow(/"miller" works/);
  });
});

test('a caller can stop a method in the middle of a step', () => {
  const controller = new AbortController();
  let reports = 0;
  const onProgress = () => void (++reports === 40 && controller.abort(new Error('stopped')));
  const options = { method: 'cauchy', signal: controller.signal, onProgress };
  expect(() => resolvent('x^7 - x - 1', 'x1 + 2*x2 + 3*x3', options)).toThrow('stopped');
});
