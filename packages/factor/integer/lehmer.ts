import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import type { IntegerStage } from '../../../domains/factored/stage.ts';
import { Integer } from '../../../domains/numbers/integer.ts';

/** Lehmer: f has no rational root if its first and last coefficients and f(1) are odd (Lehobey, theorem 5.30). */
export const lehmer: IntegerStage = {
  name: 'lehmer',
  step({ polynomial: f, degree: n }, { wanted, isGuided }) {
    if (!isGuided || !DegreeSet.has(wanted, 1) || [f[0], f[n], Integer.sum(f)].some((c) => c % 2n === 0n))
      return undefined;
    return [{ kind: 'degrees', degrees: DegreeSet.range(2, n) }];
  },
};
