import { expect, test } from 'vitest';
import { lazyField } from '../../foundation/lazy-field.ts';

test('a lazy field is computed once, when it is read, and belongs to its object', () => {
  const withValue = lazyField('value');
  const computed = [];
  const [a, b] = [1, 2].map((n) => withValue({ n }, () => computed.push(n) && 10 * n));
  expect(computed).toEqual([]);
  expect([b.value, b.value, a.value]).toEqual([20, 20, 10]);
  expect(computed).toEqual([2, 1]);
  expect({ ...a }).toEqual({ n: 1, value: 10 });
});
