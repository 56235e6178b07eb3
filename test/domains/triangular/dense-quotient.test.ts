import { expect, test } from 'vitest';
import { seededRandom } from '../../../categories/index.ts';
import { Rational, TriangularQuotient, ZmodP } from '../../../domains/index.ts';
import { DenseTriangularQuotient } from '../../../domains/triangular/dense-quotient.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import { component, componentOfFactor, operatorResolvent } from '../../../packages/triangular/components.ts';

const Q = (...values: number[]) => values.map((c) => Rational.fromInteger(BigInt(c)));

test('both representations keep the laws, and multiply alike', () => {
  const F = ZmodP(101);
  const source = seededRandom(3);
  const A = [2, 1, 3].reduce(
    (below, degree) => below.extended([...Array.from({ length: degree }, () => below.random(source)), below.one]),
    DenseTriangularQuotient(F),
  );
  const sparse = TriangularQuotient(A.polynomials, A.moduli);
  expect(checkLaws(A, { runs: 20 })).toContain('TriangularQuotientCategory: the moduli reduce to zero');
  for (let i = 0; i < 20; i++) {
    const [a, b] = [A.random(source), A.random(source)];
    expect(A.lift(A.mul(a, b))).toEqual(sparse.mul(A.lift(a), A.lift(b)));
  }
});

// The zeros are the pairs (±√2, ±√2).
const A = DenseTriangularQuotient(Rational)
  .extended([Q(-2), Q(0), Q(1)])
  .extended([Q(-2), Q(0), Q(1)]);

test('a factor of a resolvent cuts out its zeros', () => {
  const theta = A.multiplier(A.times[1](A.times[0](A.one)));
  const resolvent = operatorResolvent(A, theta, 2);
  expect(resolvent).toEqual(Q(-4, 0, 1));
  const part = componentOfFactor(A, theta, { resolvent, factor: Q(2, 1) }, [2, 1])!;
  expect(part.moduli.map(part.polynomials.format)).toEqual(['x2 + x1', 'x1^2 - 2']);
});

test('there is no component of the wrong degrees, or at a repeated factor', () => {
  expect(component(A, A.one, [2, 1])).toBeUndefined();
  expect(
    componentOfFactor(A, A.times[0], { resolvent: Q(4, 0, -4, 0, 1), factor: Q(-2, 0, 1) }, [2, 1]),
  ).toBeUndefined();
});
