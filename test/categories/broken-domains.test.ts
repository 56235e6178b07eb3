import { expect, test } from 'vitest';
import { toText } from '../../categories/index.ts';
import {
  DistributedMultivariatePolynomial,
  Integer,
  IntegerMod,
  Rational,
  UnivariatePolynomial,
  ZmodP,
} from '../../domains/index.ts';
import { checkLaws } from '../../packages/conformance/index.ts';

const CHARACTERISTIC = 'only multiples of the characteristic are zero in the ring';
const [p, q] = [2n ** 61n - 1n, 2n ** 89n - 1n];
const Fp = ZmodP(p);
const signed = (a) => toText(Integer.toExpression(2n * a > p ? a - p : a));
const E = DistributedMultivariatePolynomial(Integer, ['x', 'y']).exponents;
const twice = ({ factor, multiplicity }) => Array(multiplicity).fill({ factor, multiplicity: 1 });

test.each([
  ['F_3 of characteristic 0', ZmodP(3), { characteristic: 0n }, CHARACTERISTIC],
  ['F_3 of characteristic 9', ZmodP(3), { characteristic: 9n }, CHARACTERISTIC],
  ['F_3 of characteristic -3', ZmodP(3), { characteristic: -3n }, CHARACTERISTIC],
  ['F_3[x] of characteristic 0', UnivariatePolynomial(ZmodP(3)), { characteristic: 0n }, CHARACTERISTIC],
  ['F_1021, in letters', ZmodP(1021), { characteristic: 0n, format: (a) => 'i'.repeat(a) }, CHARACTERISTIC],
  ['F_1031 of characteristic 0', ZmodP(1031), { characteristic: 0n }, CHARACTERISTIC],
  ['a large field of characteristic 0', Fp, { characteristic: 0n }, CHARACTERISTIC],
  ['the same with signed residues', Fp, { characteristic: 0n, format: signed }, CHARACTERISTIC],
  ['a large multiple of the characteristic', Fp, { characteristic: p * q }, CHARACTERISTIC],
  ['no division by integers', IntegerMod(9n), { divideByInteger: () => undefined }, 'divideByInteger undoes'],
  [
    'division of zero alone',
    Integer,
    { divideByInteger: (a, n) => (n * n === 1n ? a * n : a || !n ? undefined : a) },
    'undoes',
  ],
  ['division that truncates', Integer, { divideByInteger: (a, n) => (n ? a / n : undefined) }, 'multiplies back'],
  [
    'division by units alone',
    Integer,
    { divideByInteger: (a, n) => (n * n === 1n ? a * n : undefined) },
    'takes every',
  ],
  ['integers through doubles', Integer, { fromInteger: (n) => BigInt(Number(n)) }, 'integers are multiples'],
  ['no inverses', IntegerMod(9n), { recip: () => undefined }, 'recip finds'],
  [
    'too few inverses',
    Rational,
    { recip: (a) => (a.numerator ** 2n === a.denominator ** 2n ? a : undefined) },
    'the units are',
  ],
  ['only units', Integer, { isUnit: () => true }, 'the units are'],
  ['a wrong div', Integer, { div: (a) => a }, 'div undoes'],
  ['a wrong divide', Integer, { divide: (a) => ({ quotient: 0n, remainder: a }) }, 'divide gives'],
  ['only irreducibles', Integer, { isIrreducible: () => true }, 'only an element with one factor'],
  [
    'repeated factors',
    Integer,
    { factor: (a) => ({ ...Integer.factor(a), factors: Integer.factor(a).factors.flatMap(twice) }) },
    'distinct',
  ],
  ['a min below both', Integer, { min: (a, b) => Integer.min(a, b) - 1n }, 'min and max are'],
  ['F_3 of size 9', ZmodP(3), { size: 9n, elementAt: (i) => Number(i % 3n) }, 'the last number'],
  ['a Frobenius that negates', ZmodP(7), { frobenius: ZmodP(7).neg, inverseFrobenius: ZmodP(7).neg }, 'p-th power'],
  ['a sup that adds', E, { sup: E.add }, 'sup is the least'],
  ['subtraction that never fails', E, { subtractIfCan: (a, b) => E.subtractIfCan(a, b) ?? E.zero }, 'adds back'],
])('%s is caught', (_, domain, fault, law) => {
  expect(() => checkLaws({ ...domain, ...fault }, { runs: 60 })).toThrow(law);
});

test('no run is no check', () => {
  expect(() => checkLaws(Integer, { runs: 0 })).toThrow('positive integer');
});
