import { type Fixed, fixedPointArithmetic, log2Modulus, rescale } from '../../../domains/complex/fixed-point.ts';
import type { CertifiedRoots } from '../../complex-roots/certified-roots.ts';
import { fromModel } from '../numerical/approximations.ts';
import type { IntegralModel } from '../numerical/integral-model.ts';
import type { ProjectiveRoots } from './approximate-roots.ts';

/** In fixed point, a program of degree d whose values M bounds errs by less than 5dM units. These bits cover 5d. */
const GUARD_BITS = 32;

/** The complex roots x behind a model, as (x : 1) divided by a power of 2. */
export function complexPoints(
  roots: CertifiedRoots,
  model: IntegralModel,
  size: number,
  height: number,
): ProjectiveRoots<bigint, Fixed> {
  const logError = Math.ceil(size) + GUARD_BITS;
  const bits = logError + Math.ceil(height) + GUARD_BITS;
  const R = fixedPointArithmetic(bits);
  const points = roots.at(bits).map((y): [Fixed, Fixed] => {
    const x = fromModel(y, model, bits);
    const excess = BigInt(Math.min(0, -Math.ceil(log2Modulus(x) - bits + 2 ** -20)));
    return [rescale(x, excess), rescale(R.one, excess)];
  });
  return {
    arithmetic: R,
    points,
    image: (c) => ({ re: c << BigInt(bits), im: 0n }),
    mayVanish: (z) => log2Modulus(z) <= logError,
  };
}
