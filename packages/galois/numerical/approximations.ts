import { type Ball, leastModulus } from '../../../domains/complex/ball.ts';
import { type ComplexNumber, withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import { toDecimals } from '../../../domains/complex/decimals.ts';
import type { Fixed } from '../../../domains/complex/fixed-point.ts';
import type { Decimals } from '../../../domains/complex/notation.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import type { Control } from '../../../foundation/control.ts';
import type { CertifiedRoots } from '../../complex-roots/certified-roots.ts';
import type { IntegralModel } from './integral-model.ts';
import type { NumberedRoots } from './numbered-roots.ts';

/** The decimal places of a root that has no other near it. */
const DIGITS = 15;

/** An irreducible factor, with the decimals that tell its own roots apart. */
interface ApproximatedFactor {
  readonly model: IntegralModel;
  readonly modelRoots: NumberedRoots;
  readonly approximations: readonly Decimals[];
}

/** The places that show a distance of 2^logGap by its first few digits. */
const digitsFor = (logGap: number): number => Math.max(DIGITS, 3 + Math.ceil(-logGap * Math.log10(2)));

/** The root x for a root y of the model that is correct to `bits`. */
export function fromModel({ re, im }: Fixed, { scale, shift }: IntegralModel, bits: number): Ball {
  return { re: (re + (shift << BigInt(bits))) / scale, im: im / scale, radius: 4n };
}

/** The non-zero roots of the polynomial behind a model, to 15 places, or to more where it takes more to part them. */
export function approximate(roots: CertifiedRoots, model: IntegralModel): Decimals[] {
  const decimals: Decimals[] = [];
  roots.logGaps.forEach((logGap, i) => {
    const root: ComplexNumber = (bits) => fromModel(roots.root(i, bits), model, bits);
    const digits = digitsFor(logGap - log2Magnitude(model.scale));
    const partner = roots.conjugation[i];
    decimals.push(partner < i ? conjugateOf(decimals[partner]) : toDecimals(root, digits));
  });
  return decimals;
}

/** The roots of each of some distinct factors, with more places where a root of another factor lies near. */
export function approximateTogether(
  factors: readonly ApproximatedFactor[],
  control?: Control,
): (readonly Decimals[])[] {
  if (factors.length === 1) return [factors[0].approximations];
  const numbers = factors.map(({ model, modelRoots }) => {
    const known: Ball[][] = [];
    const at = (bits: number): Ball[] => (known[bits] ??= modelRoots.at(bits).map((y) => fromModel(y, model, bits)));
    const root =
      (i: number): ComplexNumber =>
      (bits) =>
        at(bits)[i];
    return identity(modelRoots.order.length).map(root);
  });
  const logDistance = (root: ComplexNumber, other: ComplexNumber): number =>
    withEnoughPrecision(
      64,
      (B) => {
        const gap = B.sub(root(B.bits), other(B.bits));
        return leastModulus(gap) > gap.radius ? log2Magnitude(leastModulus(gap)) - B.bits : undefined;
      },
      { limits: control?.limits },
    );
  return factors.map(({ approximations: own }, k) => {
    const others = numbers.toSpliced(k, 1).flat();
    return own.map((text, i) => {
      const digits = digitsFor(others.reduce((least, other) => Math.min(least, logDistance(numbers[k][i], other)), 0));
      // The root 0 is exact, and the only one to print so.
      if (digits === DIGITS || text.every((part) => part === '0')) return text;
      const finer = toDecimals(numbers[k][i], digits);
      return finer.join().length > text.join().length ? finer : text;
    });
  });
}

function conjugateOf([re, im]: Decimals): Decimals {
  return [re, im.startsWith('-') ? im.slice(1) : im === '0' ? im : `-${im}`];
}
