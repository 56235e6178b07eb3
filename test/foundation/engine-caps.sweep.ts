// The edges that take gigabytes or seconds to reach.
import { expect, test } from 'vitest';
import { ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { LimitError } from '../../foundation/errors.ts';
import { Integer, PermutationGroup } from '../../domains/index.ts';
import { multimodularKernel } from '../../domains/kernels/multimodular.ts';
import { multimodularProduct } from '../../domains/numbers/polynomial-product.ts';
import { begin, put, take } from '../../domains/kernels/residues.ts';
import { withWorkspace } from '../../domains/kernels/workspace.ts';
import { Orbit } from '../../packages/index.ts';

test('an integer product is right where its addresses pass 2^31', () => {
  const kernel = multimodularKernel();
  const n = 200;
  for (const c of [-(3n ** 100n), 3n ** 16_000n]) {
    const product = withWorkspace(kernel, () => {
      kernel.zeros(2 ** 29 - 2 ** 10);
      return multimodularProduct(Array<bigint>(n).fill(c), Array<bigint>(n).fill(c));
    });
    expect(product).toHaveLength(2 * n - 1);
    expect(product.findIndex((entry, k) => entry !== c * c * BigInt(Math.min(k + 1, 2 * n - 1 - k)))).toBe(-1);
  }
});

test('a product of residues is right where its addresses pass 2^31', () => {
  const kernel = begin(1009);
  kernel.allocate(2 ** 28 - 2 ** 7);
  const n = 500;
  const ones = Array<number>(n).fill(1);
  expect(take(kernel.multiply(put(ones), put(ones)))).toEqual(
    Array.from({ length: 2 * n - 1 }, (_, k) => Math.min(k + 1, 2 * n - 1 - k)),
  );
});

test('the longest power of an integer is computed', () => {
  const bits = ENGINE_CAPS.integerBits;
  expect(Integer.pow(2n, bits) >> BigInt(bits)).toBe(1n);
  expect(() => Integer.pow(2n, bits + 1)).toThrow(LimitError);
});

test('an orbit is followed as far as a table holds it, and then refused', () => {
  let greatest = 0;
  const counting = { act: (_: unknown, k: number) => (greatest = k + 1), key: (k: number) => k };
  expect(() => Orbit.of(new PermutationGroup(2, [[1, 0]]), 0, counting, { groupOrder: Infinity })).toThrow(LimitError);
  expect(greatest).toBe(2 ** 24);
});
