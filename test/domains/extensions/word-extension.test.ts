import { expect, test } from 'vitest';
import { denseProduct, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision, productModulo } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { asField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { FiniteField, ZmodP } from '../../../domains/index.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { quotientRing } from '../../../packages/factor/modular/quotient-ring.ts';

const P26 = 2 ** 26 - 5;

/** The same algebra on words and, as the reference, on `bigint` residues, which no kernel of extensions takes. */
function pair(p: number, modulus: readonly number[]) {
  const [A, B] = [quotientAlgebra(ZmodP(p), modulus, 'a'), quotientAlgebra(ZmodP(BigInt(p)), modulus.map(BigInt), 'a')];
  const random = seededRandom(p % 1000);
  const element = () =>
    trimmed(
      A.base,
      modulus.slice(1).map(() => (random.below(4) ? random.below(p) : p - 1)),
    );
  const monic = (n: number) => [...Array.from({ length: n }, () => (random.below(8) ? element() : A.zero)), A.one];
  return { A, B, element, monic };
}

const wide = (c: readonly number[]) => c.map(BigInt);

test.each([
  [2, 1],
  [2, 8],
  [2, 33],
  [3, 2],
  [7, 13],
  [65521, 3],
  [P26, 1],
  [P26, 9],
  [P26, 13],
  [2 ** 32 - 5, 3],
])('the extension of F_%i of degree %i agrees with generic arithmetic', (p, degree) => {
  const { A, B, element, monic } = pair(p, FiniteField(ZmodP(p), degree).modulus);
  for (let i = 0; i < 10; i++) {
    const [a, b] = [element(), element()];
    for (const op of ['add', 'sub', 'mul'] as const) expect(wide(A[op](a, b))).toEqual(B[op](wide(a), wide(b)));
    expect(wide(A.dot([a, b, a], [a, a, b]))).toEqual(B.dot([a, b, a].map(wide), [a, a, b].map(wide)));
    expect(A.recip(a) && A.mul(a, A.recip(a)!)).toEqual(a.length > 0 ? A.one : undefined);
  }
  for (const [m, n] of [
    [0, 6],
    [1, 4],
    [2, 3],
    [7, 8],
    [9, 17],
  ]) {
    const unit = A.add(A.one, degree > 1 ? A.generator : A.zero);
    const [f, g, h] = [monic(m).map((c) => A.mul(c, unit)), monic(n), monic(3)];
    expect(denseProduct(A, f, g).map(wide)).toEqual(denseProduct(B, f.map(wide), g.map(wide)));
    const [ours, theirs] = [denseDivision(A, g, f), denseDivision(B, g.map(wide), f.map(wide))];
    expect([ours.quotient.map(wide), ours.remainder.map(wide)]).toEqual([theirs.quotient, theirs.remainder]);
    const [u, v] = [denseProduct(A, f, h), denseProduct(A, g, h)];
    if (m < 3) expect(denseGcd(asField(A), u, v).map(wide)).toEqual(denseGcd(asField(B), u.map(wide), v.map(wide)));

    const Q = quotientRing(A, g);
    const [a, b, c] = [Q.classOf(f), Q.classOf(monic(n - 1)), element()];
    expect(Q.lift(Q.mul(a, b))).toEqual(productModulo(A, f, Q.lift(b), g));
    expect(Q.lift(Q.sub(Q.span([a, b]).combination([c, A.one]), b))).toEqual(
      trimmed(
        A,
        f.map((x) => A.mul(x, c)),
      ),
    );
  }
});

test('a modulus with a repeated factor has zero divisors, which are told from units', () => {
  const { A, B, monic } = pair(5, [1, 2, 1]);
  const nilpotent = [1, 1];
  expect(A.recip(nilpotent)).toBeUndefined();
  expect(A.polynomialGcd!(monic(4), [A.one, nilpotent])).toBeUndefined();
  const f = [...monic(5), nilpotent];
  expect(denseProduct(A, f, f).map(wide)).toEqual(denseProduct(B, f.map(wide), f.map(wide)));
});

test.each([
  [2, 8],
  [101, 8],
])('over F_%i^%i, long products divide again, on both sides of the length that the kernel takes', (p, degree) => {
  const { A, monic } = pair(p, FiniteField(ZmodP(p), degree).modulus);
  for (const n of [60, 300, 1100]) {
    const [f, g] = [monic(n), monic(n + 1)];
    expect(denseDivision(A, denseProduct(A, f, g), g)).toEqual({ quotient: f, remainder: [] });
  }
});
