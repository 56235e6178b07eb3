import { lacksDivisionBy, type RootAlgorithm } from './root-algorithm.ts';

/**
 * Kozen and Landau's algorithm, on the s + 1 leading coefficients only (Lehobey, 2.5.4). Coefficient k of q^j is j times
 * that of q, plus a part that the earlier ones fix. The characteristic must be prime to r.
 */
export const kozenLandauRoot: RootAlgorithm = {
  takesGcds: false,
  lacks: lacksDivisionBy,
  root(R, leading, r, s) {
    const powers = Array.from({ length: r }, () => [R.one]);
    const root = powers[0];
    for (let k = 1; k <= s; k++) {
      const earlier = root.slice(1).reverse();
      const fixed = [R.zero];
      for (let j = 1; j < r; j++) fixed.push(R.add(fixed[j - 1], R.dot(earlier, powers[j - 1].slice(1))));
      const next = R.divideByInteger(R.sub(leading[k], fixed[r - 1]), BigInt(r));
      if (next === undefined) return undefined;
      powers.forEach((power, j) => power.push(R.add(fixed[j], R.multiple(next, j + 1))));
    }
    return root;
  },
};
