import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { TruncatedPowerSeries } from '../../domains/polynomials/truncated-power-series.ts';
import { lacksDivisionBy, type RootAlgorithm } from './root-algorithm.ts';

/** Newton's step u ← ((r - 1) u + p / u^(r-1)) / r doubles the precision. The characteristic must be prime to r. */
export const newtonRoot: RootAlgorithm = {
  takesGcds: false,
  lacks: lacksDivisionBy,
  root<C>(R: CommutativeRing<C>, leading: readonly C[], r: number, s: number) {
    let u: Dense<C> | undefined = [R.one];
    for (let known = 1; u && known <= s;) {
      known = Math.min(2 * known, s + 1);
      const S = TruncatedPowerSeries(R, known);
      const quotient: Dense<C> = S.mul(S.fromCoefficients(leading), S.recip(S.pow(u, r - 1))!);
      u = S.divideByInteger(S.add(S.multiple(u, r - 1), quotient), BigInt(r));
    }
    return u && Array.from({ length: s + 1 }, (_, k) => u[k] ?? R.zero);
  },
};
