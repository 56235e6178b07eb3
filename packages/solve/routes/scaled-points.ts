import { polynomialWithRoots } from '../../../categories/polynomials/horner.ts';
import { roundBalls } from '../../../domains/complex/ball-polynomials.ts';
import { type Ball, type ComplexBalls, leastModulus, mayBeEqual } from '../../../domains/complex/ball.ts';
import { complexNumbers, withEnoughPrecision, ZERO } from '../../../domains/complex/complex-number.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import type { Control } from '../../../foundation/control.ts';
import { isolateRoots } from '../../complex-roots/roots.ts';
import { factorOverIntegers } from '../../factor/integer/factor-integer.ts';
import { enclose, FINE_BITS, ROUGH_BITS } from '../points.ts';
import type { Point } from '../system.ts';
import { candidateForms, type IntegerForm } from '../zeros/linear-forms.ts';

/** How points (x_0/x_k, …, x_(k-1)/x_k, x_k^m) stand for those in n unknowns whose later coordinates are zero. */
export interface Scaling {
  readonly m: number;
  readonly n: number;
  readonly k: number;
  /** A bound on the poles of a variable over all the solutions, as `ZeroSet.denominator` gives it. */
  poles(v: number): bigint;
}

/**
 * The solutions above some conjugate points, in classes of conjugates over Q. They are told apart by a linear form s,
 * whose m-th power is known at those points. So its polynomial is one in s^m, and the factors are the classes.
 */
export function scaledComponents(below: readonly Point[], { m, n, k, poles }: Scaling, control?: Control): Point[][] {
  const overLast = (B: ComplexBalls, form: IntegerForm, y: readonly Ball[]): Ball =>
    form.reduce((sum, c, v) => B.add(sum, B.multiple(v < k ? y[v] : B.one, BigInt(c))), B.zero);
  const powersOf = (B: ComplexBalls, form: IntegerForm): Ball[] =>
    below.map((point) => B.mul(point[k](B.bits), B.pow(overLast(B, form, enclose(B, point)), BigInt(m))));

  function separatingForm(B: ComplexBalls): IntegerForm | undefined {
    const forms = candidateForms(k + 1, control?.seed);
    for (let tries = 0; tries < B.bits / 32; tries++) {
      const form = forms.next().value;
      const areApart = (s: Ball, i: number, all: readonly Ball[]): boolean =>
        leastModulus(s) > 0n && all.every((other, j) => j >= i || !mayBeEqual(s, other));
      if (powersOf(B, form).every(areApart)) return form;
    }
    return undefined;
  }
  const form = withEnoughPrecision(FINE_BITS, separatingForm, control);
  const denominator = Integer.product(form.flatMap((c, v) => (c === 0 ? [] : [poles(v)])));
  const rounded = (B: ComplexBalls): bigint[] | undefined =>
    roundBalls(B, polynomialWithRoots(B, powersOf(B, form)), denominator);
  const inPowers = withEnoughPrecision(bitLength(denominator) + FINE_BITS, rounded, control);
  const polynomial = Array.from({ length: m * below.length + 1 }, (_, i) => (i % m === 0 ? inPowers[i / m] : 0n));

  const known = new Map<number, Ball[]>();
  return factorOverIntegers(polynomial, control).factors.map(({ factor }) =>
    isolateRoots(factor, control).map((s) => {
      function pointBelow(B: ComplexBalls): Point | undefined {
        if (!known.has(B.bits)) known.set(B.bits, powersOf(B, form));
        const power = B.pow(s(B.bits), BigInt(m));
        const near = below.filter((_, i) => mayBeEqual(power, known.get(B.bits)![i]));
        return near.length === 1 ? near[0] : undefined;
      }
      const point = withEnoughPrecision(ROUGH_BITS, pointBelow, control);
      const x = complexNumbers(k + 1, ROUGH_BITS, (B) => {
        const y = enclose(B, point);
        const last = B.div(s(B.bits), overLast(B, form, y));
        return last && [...y.slice(0, k).map((ratio) => B.mul(ratio, last)), last];
      });
      return Array.from({ length: n }, (_, v) => (v > k || point[v] === ZERO ? ZERO : x[v]));
    }),
  );
}
