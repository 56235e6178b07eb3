import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Integer, UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import { factorOverFiniteField, factorOverIntegers } from '../../../packages/factor/index.ts';
import { parse } from '../../../packages/parsing/index.ts';

const Zx = UnivariatePolynomial(Integer, 'x');
const listed = (U, { factors }) =>
  factors.map(({ factor, multiplicity }) => `${U.format(factor)}: ${multiplicity}`).sort();

function expectMultiplicities(U, factorize, texts, exponents) {
  const factors = texts
    .map((text, i) => ({ factor: parse(U, text), multiplicity: exponents[i] }))
    .filter((f) => f.multiplicity > 0);
  const f = U.product(factors.map(({ factor, multiplicity }) => U.pow(factor, multiplicity)));
  expect(listed(U, factorize(f))).toEqual(listed(U, { factors }));
}

const exponents = (most) => fc.array(fc.nat(most), { minLength: 4, maxLength: 4 });

test('high multiplicities over Z', () => {
  expectMultiplicities(Zx, factorOverIntegers, ['x+1', 'x^2+3'], [1000, 140]);
  const texts = ['3x+2', 'x^2+3', '10^20 x^3-7', 'x-5'];
  fc.assert(
    fc.property(exponents(12), (e) => expectMultiplicities(Zx, factorOverIntegers, texts, e)),
    { seed: 1, numRuns: 30 },
  );
});

test('the primes tried first may join roots, or divide the leading coefficient', () => {
  const primes = '8388593*67108859*67108837';
  for (const e of [
    [1, 1],
    [2, 1],
    [9, 4],
  ]) {
    expectMultiplicities(Zx, factorOverIntegers, ['x^3+2', `x^3+2+${primes}`], e);
    expectMultiplicities(Zx, factorOverIntegers, [`${primes} x+1`, 'x^2+2'], e);
  }
});

test.each([
  [2, ['x', 'x+1', 'x^2+x+1', 'x^3+x+1']],
  [3, ['x', 'x+1', 'x+2', 'x^2+1']],
  [7, ['x', 'x+1', 'x^2+1', 'x^3+2']],
])('multiplicities on both sides of the powers of %i', (p, texts) => {
  const U = UnivariatePolynomial(ZmodP(p), 'x');
  const factorize = (f) => factorOverFiniteField(ZmodP(p), f);
  expectMultiplicities(U, factorize, texts, [p ** 3 - 1, p ** 3, p ** 3 + 1, p * p + 1]);
  fc.assert(
    fc.property(exponents(60), (e) => expectMultiplicities(U, factorize, texts, e)),
    { seed: p, numRuns: 40 },
  );
});
