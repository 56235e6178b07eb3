import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../../api/registry.ts';
import {
  Integer,
  UnivariatePolynomial,
  UnramifiedPAdicCategory,
  UnramifiedPAdicIntegers,
} from '../../../domains/index.ts';
import { InvalidError, LimitError, UnsupportedError } from '../../../foundation/errors.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import { cycleTypeModulo, pAdicRoots, parse } from '../../../packages/index.ts';

const registry = createRegistry();
const ring = (text: string) => registry.domain(`UnramifiedPAdicIntegers(${text})`, UnramifiedPAdicCategory);
const integral = (text: string) => parse(UnivariatePolynomial(Integer), text);

test.each(['2, 1, 1', '2, 3, 9', '3, 2, 1', '7, 1, 30', '4294967291, 2, 3', '5, b^2 + 5^40*b - 3, 70', '3, 7, 40'])(
  'UnramifiedPAdicIntegers(%s) keeps its laws, and its name',
  (text) => {
    const R = ring(text);
    expect(checkLaws(R, { runs: 8 }).length).toBeGreaterThan(30);
    expect(registry.domain(R.name).name).toBe(R.name);
  },
);

describe("PARI/GP's values", () => {
  // From polrootspadic(f, [modulus, p], precision).
  test.each([
    ['x^2 - 2', '7, 1, 12', '5916488742; 7924798459'],
    ['x^3 - 2', '5, a^2 + 2, 8', '67803; 161411,97788; 161411,292837'],
    ['3x^4 + 2x + 5', '7, a^4 + a + 1, 6', '55809'],
    [
      'x^4 - x - 1',
      '2, a^4 + a + 1, 20',
      '205390,421375,577112,972904; 337979,912780,224609,800164; 642360,349306,496009,856480; 911423,413691,799422,516180',
    ],
    [
      'x^6 + 3',
      '4294967291, a^2 + 1, 2',
      '0,3826323751174589962; 0,14620420279585288719; 3045166275119167216,1913161875587294981; 3045166275119167216,16533582155172583700; 15401577755640711465,1913161875587294981; 15401577755640711465,16533582155172583700',
    ],
  ])('the roots of %s in UnramifiedPAdicIntegers(%s)', (f, text, expected) => {
    expect(pAdicRoots(ring(text), integral(f)).roots.map(String).sort()).toEqual(expected.split('; ').sort());
  });

  test('an inverse, and the image of the generator', () => {
    const R = UnramifiedPAdicIntegers(5, [3n, 3n, 0n, 1n], 9);
    expect(R.recip(parse(R, '7 + 11a - 4a^2'))).toEqual([1519n, 1764750n, 109379n]);
    expect(R.frobenius(R.generator)).toEqual([1570024n, 1752169n, 785012n]);
  });
});

test.each([
  ['x^24 - x - 1', 103, 12, 300],
  ['x^8 - 2', 5, 8, 500],
  ['x^2 - 2', 13, 4, 33],
  ['6x^5 - x + 1', 5, 10, 17],
])('the roots of %s over Z_%i multiply back, and Frobenius permutes them', (text, p, degree, precision) => {
  const [f, R] = [integral(text), UnramifiedPAdicIntegers(p, degree, precision)];
  const { roots, frobenius } = pAdicRoots(R, f);
  const U = UnivariatePolynomial(R);
  const product = U.scale(R.fromInteger(f.at(-1)!), U.product(roots.map((r) => [R.neg(r), R.one])));
  expect(product.map((c) => R.smallInteger(c, 10n))).toEqual(f);
  expect(roots.map(R.frobenius)).toEqual(frobenius.map((i) => roots[i]));
  expect(frobenius.filter((image, i) => image <= i)).toHaveLength(cycleTypeModulo(f, p)!.length);
  const low = R.withPrecision(3);
  expect(pAdicRoots(low, f, { seed: 99 }).roots).toEqual(roots.map(low.fromAnyPrecision));
});

test('valuations are exact at thousands of bits', () => {
  const R = UnramifiedPAdicIntegers(3, 2, 5000);
  const valuations = [0, 1, 33, 34, 646, 647, 4999, 5000];
  expect(valuations.map((v) => R.valuation(R.multiple(parse(R, '6 + 5a'), 3n ** BigInt(v))))).toEqual(valuations);
});

test('small integers are recognised up to the bound, and nothing else is', () => {
  const R = UnramifiedPAdicIntegers(5, 2, 3);
  expect(['-40', '40', '41', '-41', '0', '1 + 25a'].map((text) => R.smallInteger(parse(R, text), 40n))).toEqual([
    -40n,
    40n,
    undefined,
    undefined,
    0n,
    undefined,
  ]);
  expect(R.smallInteger(R.fromInteger(63n), 62n)).toBe(-62n);
  expect(() => R.smallInteger(R.one, 63n)).toThrow(/too few/);
});

test('bad input is refused', () => {
  const R = UnramifiedPAdicIntegers(5, 2, 4);
  for (const [p, degree, precision] of [
    [6, 2, 4],
    [5, 0, 4],
    [5, 1.5, 4],
    [5, 2, 0],
    [5, 2, NaN],
  ]) {
    expect(() => UnramifiedPAdicIntegers(p, degree, precision)).toThrow(InvalidError);
  }
  expect(() => UnramifiedPAdicIntegers(2 ** 32 + 15, 2, 4)).toThrow(UnsupportedError);
  expect(() => UnramifiedPAdicIntegers(5, 2, 2 ** 30)).toThrow(LimitError);
  expect(() => ring('5, a^2 + 1, 4')).toThrow(/reducible/);
  expect(() => UnramifiedPAdicIntegers(5, [1n, 0n, 2n], 4)).toThrow(/monic/);
  expect(() => R.liftRoot(integral('x^2 - 5').map(R.fromInteger), R.zero)).toThrow(/no simple root/);
  expect(() => R.liftRoot(integral('x^2 - 1').map(R.fromInteger), R.fromInteger(2n))).toThrow(/no simple root/);
  for (const f of ['x^2 - 5', '5x^2 + x + 1', '0']) expect(() => pAdicRoots(R, integral(f))).toThrow(InvalidError);
  expect(pAdicRoots(R, [3n]).roots).toEqual([]);
});
