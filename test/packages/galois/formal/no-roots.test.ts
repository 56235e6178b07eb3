// The product has three ways to a root: complex approximations, the numbered roots of Stauduhar's method that rest on
// them, and the resolvent kernel's roots modulo primes. Here all three are cut.
import { expect, test, vi } from 'vitest';
import { galoisGroup, resolvent } from '../../../../index.ts';
import { ofDegrees, solved } from './cases.ts';

const { cut } = vi.hoisted(() => ({
  cut: (module: object) => {
    const refuse = function () {
      throw new Error('a root was asked for');
    };
    return Object.fromEntries(
      Object.entries(module).map(([name, value]) => [name, typeof value === 'function' ? refuse : value]),
    );
  },
}));

vi.mock('../../../../packages/complex-roots/estimates.ts', async (original) => cut(await original()));
vi.mock('../../../../packages/complex-roots/certified-roots.ts', async (original) => cut(await original()));
vi.mock('../../../../packages/galois/numerical/numbered-roots.ts', async (original) => cut(await original()));
vi.mock('../../../../domains/modular/resolvent-images.ts', async (original) => {
  const kernel = await original<typeof import('../../../../domains/modular/resolvent-images.ts')>();
  // Without a shape the kernel works from roots. Its bound for the coefficients needs none.
  const withResolvent: typeof kernel.withResolvent = (flat, shape, work) =>
    kernel.withResolvent(flat, shape, (loaded) =>
      work(shape ? loaded : { ...loaded, ...cut({ modulo: loaded.modulo }) }),
    );
  return { ...kernel, withResolvent };
});

test('the cuts stop the methods that do use roots', () => {
  expect(() => galoisGroup('x^5 - 5*x + 12', { method: 'stauduhar' })).toThrow('a root was asked for');
  expect(() => String(resolvent('x^5 - 5*x + 12', 'x1*x2 + x2*x3 + x3*x4 + x4*x5 + x5*x1'))).toThrow(
    'a root was asked for',
  );
});

test.each([
  ['hunt', ['5T1', '6T14', '8T13', '9T6', '10T26']],
  ['direct', ['4T1', '5T2', '6T10']],
  ['diagonal', ['5T1', '7T4', '8T20']],
])('%s needs none of them', (method, ids) => {
  for (const job of ofDegrees(2, 11).filter(({ id }) => ids.includes(id))) {
    expect(solved(job, method)).toMatchObject({ ...job.expect, roots: undefined });
  }
});
