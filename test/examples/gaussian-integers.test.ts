import { expect, test } from 'vitest';
import { runExample } from '../support/examples.ts';

test('the Gaussian integers pass their laws and get gcds and resolvents', async () => {
  const [laws, gcd, resolvent] = (await runExample('gaussian-integers')).split('\n');
  expect(laws).toMatch(/^\d\d laws hold$/);
  // (1 + i)(x - i)
  expect(gcd).toBe('x + i*x + 1 - i');
  // Ferrari's cubic of x^4 + qx + r is y^3 - 4ry - q^2.
  expect(resolvent).toBe('y^3 - 4*y - 8*i*y + 1');
});
