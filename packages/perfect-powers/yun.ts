import { byGcds } from './by-gcds.ts';
import type { RootAlgorithm } from './root-algorithm.ts';

/** Yun's algorithm, r steps at a time. The factor of multiplicity i r enters the root to the power i. */
export const yunRoot: RootAlgorithm = /* @__PURE__ */ byGcds((U, p, r) => {
  const derivative = U.derivative(p);
  let factor = U.gcd(p, derivative);
  let [c, d, root] = [U.div(p, factor), derivative, U.one];
  for (let i = 1; U.degree(c) > 0; i++) {
    if (i * r > U.degree(p)) return undefined;
    d = U.sub(U.div(d, factor), U.multiple(U.derivative(c), r));
    factor = U.gcd(c, d);
    [c, root] = [U.div(c, factor), U.mul(root, U.pow(factor, i))];
  }
  return root;
});
