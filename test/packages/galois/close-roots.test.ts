import { expect, test } from 'vitest';
import { galoisGroup } from '../../../index.ts';

// Roots that are close but distinct need precision, not a transformation of high degree.
test.each([
  ['x^6-2(10^60 x-1)^2', 72n],
  ['x^8-2(10^100 x-1)^2', 1152n],
])('%s is proven with small transformations', (f, order) => {
  const { order: found, steps } = galoisGroup(f);
  expect(found).toBe(order);
  expect(steps.filter(({ transformation }) => /y\^[3-9]/.test(String(transformation)))).toEqual([]);
});
