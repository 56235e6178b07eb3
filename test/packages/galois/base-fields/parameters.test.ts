import { describe, expect, test } from 'vitest';
import { factor, galoisGroup } from '../../../../index.ts';

const BRUMER = 'x^5 + (a - 3)*x^4 + (b - a + 3)*x^3 + (a^2 - a - 1 - 2*b)*x^2 + b*x + a';

test.each([
  ['x^10 + t*x + 1', {}, 3628800n, 3628800n],
  ['x^3 - 1/t', {}, 6n, 3n],
  ['x^16 - t', {}, 128n, 16n],
  ['x^8 - t', { field: 'w^2 + 1' }, 16n, 8n],
  ['x^3 - 2 + 0*t', {}, 6n, 1n],
  ['(x^2 - t)*(x^2 - 2*t)*(x^2 - 2)', {}, 4n, 2n],
  ['x^4 - 2*t*x^2 + t^2', {}, 2n, 2n],
  ['x^4 + a*x^2 + b', {}, 8n, 8n],
  ['x^5 + a*x + b', {}, 120n, 120n],
  [BRUMER, {}, 10n, 10n],
  ['x^6 + a*x^3 + b', {}, 36n, 18n],
  ['x^6 + a*x^3 + b', { field: 'w^2 + w + 1' }, 18n, 18n],
])('%s with %j has the order %s, and the geometric order %s', (f, options, order, geometric) => {
  expect(galoisGroup(f, options)).toMatchObject({ order, proven: true });
  expect(galoisGroup(f, { ...options, geometric: true })).toMatchObject({ order: geometric, proven: true });
});

test('the group does not drop where the small values of the parameter are all exceptional', () => {
  const product = Array.from({ length: 40 }, (_, k) => `(t - ${k})`).join('*');
  expect(galoisGroup(`x^3 - 3*x + 1 + ${product}`).label).toBe('3T2');
  expect(galoisGroup(`x^2 - 1 - ${product}`).label).toBe('2T1');
});

test('without its proof, a group that is not symmetric says so', () => {
  expect(galoisGroup('x^4 - t', { proof: false })).toMatchObject({ label: '4T3', proven: false });
  expect(galoisGroup('x^4 + x - t', { proof: false })).toMatchObject({ label: '4T5', proven: true });
});

describe('the exceptional values', () => {
  const hasRationalRoot = (f: string) => factor(f).factors.some(({ degree }) => degree === 1);

  test.each(['x^4 - t', 'x^3 + t*x + 1', 'x^4 + t*x^2 + 1', '(x^2 - t)*(x^2 - t - 1)', 't*x^4 + 4*x + 3'])(
    'of %s hold each value at which the group drops',
    (f) => {
      const { order, exceptional } = galoisGroup(f, { exceptional: true });
      let drops = 0;
      for (let value = -9; value <= 9; value++) {
        const at = (text: string) => text.replaceAll('t', `(${value})`);
        if (hasRationalRoot(`y^2 - 2*(${at(exceptional!.branchPoints)})^2`)) continue;
        const curves = exceptional!.curves.map(({ polynomial }) => factor(at(polynomial)).factors);
        const roots = curves.flat().filter(({ degree }) => degree === 1);
        const hasDropped = galoisGroup(at(f)).order < order;
        if (hasDropped) expect(roots, `at ${value}`).not.toEqual([]);
        else
          expect(
            roots.filter(({ multiplicity }) => multiplicity === 1),
            `at ${value}`,
          ).toEqual([]);
        drops += Number(hasDropped);
      }
      expect(drops).toBeGreaterThan(0);
    },
  );

  test('of a cubic are its own curve and that of its discriminant', () => {
    const { curves } = galoisGroup('x^3 + t*x + 1', { exceptional: true }).exceptional!;
    expect(curves.map(({ polynomial }) => polynomial)).toEqual(['y^2 + 4*t^3 + 27', 'y^3 + y*t + 1']);
  });

  test.each([
    ['x^2 - 2', {}],
    ['x^2 - s*t', {}],
    ['x^2 - t', { modulus: 5 }],
    ['x^2 - t', { geometric: true }],
    ['x^2 - t', { method: 'hunt' }],
  ])('of %s with %j are unsupported', (f, options) => {
    expect(() => galoisGroup(f, { ...options, exceptional: true })).toThrow(
      expect.objectContaining({ code: 'unsupported' }),
    );
  });
});
