import { log2Magnitude } from '../../../domains/kernels/magnitude.ts';
import type { CertifiedRoots } from '../../complex-roots/certified-roots.ts';
import type { ComplexNumber } from '../../complex-roots/complex-number.ts';
import { toDecimals, type Decimals } from '../../complex-roots/decimals.ts';
import type { IntegralModel } from './integral-model.ts';

const DIGITS = 15;

/** The non-zero roots of the polynomial behind a model, to 15 places, or to more where it takes more to part them. */
export function approximate(roots: CertifiedRoots, { scale, shift }: IntegralModel): Decimals[] {
  return roots.logGaps.map((logGap, i) => {
    const root: ComplexNumber = (bits) => {
      const { re, im } = roots.root(i, bits);
      return { re: (re + (shift << BigInt(bits))) / scale, im: im / scale, radius: 4n };
    };
    return toDecimals(root, Math.max(DIGITS, 3 + Math.ceil((log2Magnitude(scale) - logGap) * Math.log10(2))));
  });
}
