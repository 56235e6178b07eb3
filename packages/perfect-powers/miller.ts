import { cancelsUpTo } from '../resultant/integer-division.ts';
import { lacksDivisionBy, type RootAlgorithm } from './root-algorithm.ts';

/** J. C. P. Miller's recurrence, from r p q' = p' q, in s² products. The characteristic must be above s and prime to r. */
export const millerRoot: RootAlgorithm = {
  takesGcds: false,
  lacks: (R, r, s) => lacksDivisionBy(R, r) ?? (cancelsUpTo(R, s) ? undefined : `division by the integers up to ${s}`),
  root(R, leading, r, s) {
    const root = [R.one];
    for (let k = 1; k <= s; k++) {
      const weighted = root.map((_, i) => R.mul(R.fromInteger(BigInt(k - (r + 1) * i)), leading[k - i]));
      const next = R.divideByInteger(R.dot(root, weighted), BigInt(k) * BigInt(r));
      if (next === undefined) return undefined;
      root.push(next);
    }
    return root;
  },
};
