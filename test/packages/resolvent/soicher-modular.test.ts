import { expect, test } from 'vitest';
import { resolvent } from '../../../index.ts';
import { cycleTypeModulo } from '../../../packages/index.ts';
import { splittingPrimes } from '../../../packages/resolvent/methods/soicher-modular.ts';

test('the primes are those at which the polynomial has many factors', () => {
  // It splits completely at a sixth of the primes.
  const f = [-2n, 0n, 0n, 1n];
  const primes = splittingPrimes([f]);
  const counts = Array.from({ length: 10 }, () => cycleTypeModulo(f, primes.next().value)!.length);
  expect(counts.filter((count) => count === 3).length).toBeGreaterThan(7);
});

test.each(['x^5 - x - 1', '(x^2 + 1)^2*(x - 3)'])('the product over the factors of %s is the resolvent', (f) => {
  for (const choices of [{}, { resultant: 'division-free' }, { reduction: false }]) {
    const found = resolvent(f, 'x1*x2 + 2*x3', { method: 'soicher-modular', ...choices });
    expect(`${found}`).toBe(`${resolvent(f, 'x1*x2 + 2*x3')}`);
  }
});
