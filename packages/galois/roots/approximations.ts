import { log2Magnitude } from '../../../domains/kernels/magnitude.ts';
import type { CertifiedRoots } from '../../complex-roots/certified-roots.ts';
import type { ComplexNumber } from '../../complex-roots/complex-number.ts';
import { toDecimals, type Decimals } from '../../complex-roots/decimals.ts';
import type { IntegralModel } from './integral-model.ts';

const DIGITS = 15;

/** The non-zero roots of the polynomial behind a model, to 15 places, or to more where it takes more to part them. */
export function approximate(roots: CertifiedRoots, { scale, shift }: IntegralModel): Decimals[] {
  const decimals: Decimals[] = [];
  roots.logGaps.forEach((logGap, i) => {
    const root: ComplexNumber = (bits) => {
      const { re, im } = roots.root(i, bits);
      return { re: (re + (shift << BigInt(bits))) / scale, im: im / scale, radius: 4n };
    };
    const digits = Math.max(DIGITS, 3 + Math.ceil((log2Magnitude(scale) - logGap) * Math.log10(2)));
    const partner = roots.conjugation[i];
    decimals.push(partner < i ? conjugateOf(decimals[partner]) : toDecimals(root, digits));
  });
  return decimals;
}

function conjugateOf([re, im]: Decimals): Decimals {
  return [re, im.startsWith('-') ? im.slice(1) : im === '0' ? im : `-${im}`];
}
