import { bitLength } from '../../domains/numbers/integer-arithmetic.ts';
import { deflate, ballValue } from './ball-polynomials.ts';
import { type Ball, centreBound, ComplexBalls, mayBeEqual, rescale } from './ball.ts';
import { type ComplexNumber, complexNumber } from './complex-number.ts';

/** Newton's correction f/f' at the centre of `z`, unless the derivative is lost in rounding. */
export function newtonCorrection(B: ComplexBalls, f: readonly bigint[], z: Ball): Ball | undefined {
  const centre = { ...z, radius: 0n };
  const { quotient, value } = deflate(B, f.map(B.fromInteger), centre);
  return B.div(value, ballValue(B, quotient, centre));
}

/** Since f'/f is the sum of the 1/(z - root), some root lies within deg f times |f/f'| of z. */
export function inclusionDisc(f: readonly bigint[], z: Ball, correction: Ball): Ball {
  return { ...z, radius: BigInt(f.length - 1) * (centreBound(correction) + correction.radius) };
}

/** The disc that must be free of other roots, for Newton's method to converge fast from the centre of this one. */
export function basin(f: readonly bigint[], disc: Ball): Ball {
  return { ...disc, radius: disc.radius * BigInt(8 * f.length) };
}

/** The root in an inclusion disc at scale `bits`, whose basin holds no other root. */
export function refinedRoot(f: readonly bigint[], disc: Ball, bits: number): ComplexNumber {
  let [z, scale] = [disc, bits];

  function converge(B: ComplexBalls): Ball | undefined {
    if (B.bits > 2 * scale) converge(ComplexBalls(Math.ceil(B.bits / 2)));
    [z, scale] = [rescale(z, scale, B.bits), B.bits];
    for (;;) {
      const step = newtonCorrection(B, f, z);
      if (step === undefined) return undefined;
      if (bitLength(centreBound(step)) <= bitLength(step.radius) + 8) return inclusionDisc(f, z, step);
      z = B.sub(z, step);
    }
  }

  return complexNumber((B) => {
    const first = rescale(disc, bits, B.bits);
    if (B.bits <= bits) return first;
    // A smaller disc that meets the first one lies in its basin, so it holds the same root.
    const ball = converge(B);
    return ball !== undefined && ball.radius <= first.radius && mayBeEqual(ball, first) ? ball : first;
  });
}
