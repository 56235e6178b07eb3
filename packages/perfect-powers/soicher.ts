import { byGcds } from './by-gcds.ts';
import type { RootAlgorithm } from './root-algorithm.ts';

/** Soicher's POLYROOT: takes out the radical r times over, again and again. */
export const soicherRoot: RootAlgorithm = /* @__PURE__ */ byGcds((U, p, r) => {
  let radical = U.div(p, U.gcd(p, U.derivative(p)));
  let root = U.one;
  while (U.degree(p) > 0) {
    const rest = U.exquo(p, U.pow(radical, r));
    if (rest === undefined) return undefined;
    [p, root, radical] = [rest, U.mul(root, radical), U.gcd(radical, rest)];
  }
  return root;
});
