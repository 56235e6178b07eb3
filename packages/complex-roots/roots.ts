import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import { InvalidError } from '../../categories/foundation/errors.ts';
import { seededRandom } from '../../categories/foundation/random.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { UnivariatePolynomial } from '../../domains/polynomials/univariate-polynomial.ts';
import { aberth, fromPolar, startingPoints } from './aberth.ts';
import { type Ball, mayBeEqual } from './ball.ts';
import { type ComplexNumber, withEnoughPrecision, ZERO } from './complex-number.ts';
import { basin, inclusionDisc, refinedRoot } from './newton.ts';

/** The roots of a squarefree polynomial with a constant term. As many disjoint discs as roots hold one root each. */
function nonZeroRoots(f: readonly bigint[], control?: Control): ComplexNumber[] {
  const random = seededRandom(control?.seed);
  const start = startingPoints(f);
  const bits = 64 + Math.ceil(start.reduce((most, { size }) => Math.max(most, Math.abs(size)), 0));
  let points = start.map((point) => fromPolar(point, bits));
  return withEnoughPrecision(
    bits,
    (B) => {
      const corrections = aberth(B, f, points, () => checkpoint(control, 'complex roots'));
      const discs = corrections.flatMap((step, i) => (step ? [inclusionDisc(f, points[i], step)] : []));
      const basins = discs.map((disc) => basin(f, disc));
      if (discs.length === points.length && basins.every((a, i) => basins.findIndex((b) => mayBeEqual(a, b)) === i)) {
        return discs.map((disc) => refinedRoot(f, disc, B.bits));
      }
      // The jitter parts points that rounding has merged, or has laid on an axis of symmetry.
      const finer = (x: bigint): bigint => ((x << 16n) + BigInt(random.below(2 ** 18))) << BigInt(B.bits - 16);
      points = points.map(({ re, im }) => ({ re: finer(re), im: finer(im), radius: 0n }));
      return undefined;
    },
    control,
  );
}

/** The distinct complex roots of an integer polynomial, constant term first. Each is certified to any precision. */
export function isolateRoots(coefficients: readonly bigint[], control?: Control): ComplexNumber[] {
  const Zx = UnivariatePolynomial(Integer, 'x');
  const p = Zx.fromCoefficients(coefficients);
  if (Zx.isZero(p)) throw new InvalidError('every number is a root of the zero polynomial');
  const f = Zx.div(p, Zx.gcd(p, Zx.derivative(p)));
  return f[0] === 0n ? [ZERO, ...nonZeroRoots(f.slice(1), control)] : nonZeroRoots(f, control);
}

/** A ball around each distinct complex root, in units of 2^-bits and at most 8 of them in radius. */
export function complexRoots(coefficients: readonly bigint[], bits: number, control?: Control): Ball[] {
  return isolateRoots(coefficients, control).map((root) => root(bits));
}
