import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { cancelsUpTo } from '../resultant/integer-division.ts';
import { lacksDivisionBy, type RootAlgorithm } from './root-algorithm.ts';

/** J. C. P. Miller's recurrence, from r p q' = p' q, in s² products. The characteristic must be above s and prime to r. */
export const millerRoot: RootAlgorithm = {
  takesGcds: false,
  lacks: (R, r, s) => lacksDivisionBy(R, r) ?? (cancelsUpTo(R, s) ? undefined : `division by the integers up to ${s}`),
  root<C>(R: CommutativeRing<C>, leading: readonly C[], r: number, s: number) {
    const root = [R.one];
    // At step k, the weight of root[i] is k - (r + 1)·i.
    const weights: C[] = [];
    for (let k = 1; k <= s; k++) {
      for (let i = 0; i < weights.length; i++) weights[i] = R.add(weights[i], R.one);
      weights.push(R.fromInteger(BigInt(1 - r * (k - 1))));
      const weighted = weights.map((weight, i) => R.mul(weight, leading[k - i]));
      const next = R.divideByInteger(R.dot(root, weighted), BigInt(k) * BigInt(r));
      if (next === undefined) return undefined;
      root.push(next);
    }
    return root;
  },
};
