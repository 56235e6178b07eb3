import { expect, test } from 'vitest';
import { seededRandom, randomBelow } from '../../../foundation/random.ts';
import { Rational, ZmodP } from '../../../domains/index.ts';
import { solve } from '../../../index.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import { liftRationals } from '../../../domains/numbers/rational-reconstruction.ts';

test.each([1, 24, 25, 26, 49, 50, 51, 53, 64, 1023, 1025, 6000])(
  'rationals of %i bits are lifted from few primes',
  (bits) => {
    const random = seededRandom(bits);
    const draw = () => 1n + randomBelow(random, 1n << BigInt(bits));
    const value = Rational.fraction(-draw(), draw());
    let primes = 0;
    function image(p) {
      const K = ZmodP(p);
      primes++;
      return [1, K.div(K.fromInteger(value.numerator), K.fromInteger(value.denominator))];
    }
    const lifted = liftRationals(image, (guess) =>
      guess[1] * value.denominator === guess[0] * value.numerator ? guess : undefined,
    );
    expect(lifted).toEqual([value.denominator, value.numerator]);
    expect(primes).toBeLessThan(1.25 * ((2 * bits + 32) / 25) + 2);
  },
);

test('close solutions are all found, and print apart in descending order', () => {
  const near = `1.${'0'.repeat(99)}1`;
  const { solutions } = solve(['x', 'y', 'z'].map((v) => `(${v}-1)(${v}-1-1/10^100)`));
  const digits = solutions.map((point) => point.map(([re]) => ['1.', near].indexOf(re.replace(/0+$/, ''))).join(''));
  expect(digits.sort()).toEqual(['000', '001', '010', '011', '100', '101', '110', '111']);
  const [first, second] = solve(['(x+1)^2-2/10^60']).solutions.map(([[re]]) => re.slice(0, 6));
  expect([first, second]).toEqual(['-0.999', '-1.000']);
});

test('denominators may hold the primes tried first', () => {
  const primes = smallPrimes();
  const d = Array.from({ length: 30 }, () => BigInt(primes.next().value)).reduce((a, b) => a * b);
  expect(solve([`${d} x^2-1`, 'y-2x']).solutions).toHaveLength(2);
});
