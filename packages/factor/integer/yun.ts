import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import { SQUARE_FREE, type IntegerStage, type FactorPart } from '../../../domains/factored/stage.ts';
import { difference } from '../modular/quotient-ring.ts';

/** Yun's square-free parts. The gcd is modular, so a square-free polynomial costs one gcd modulo one prime. */
export const yun: IntegerStage = {
  name: 'yun',
  step({ polynomial: f, squareFree }, { ring: Z }) {
    if (squareFree) return undefined;
    let [radical, slope] = [f, denseDerivative(Z, f)];
    let common = denseGcd(Z, radical, slope);
    if (common.length === 1) return [SQUARE_FREE];
    const parts: FactorPart<bigint>[] = [];
    for (let multiplicity = 1; (radical = denseExquo(Z, radical, common)!).length > 1; multiplicity++) {
      slope = difference(Z, denseExquo(Z, slope, common)!, denseDerivative(Z, radical));
      common = denseGcd(Z, radical, slope);
      if (common.length > 1) parts.push({ polynomial: common, multiplicity, findings: [SQUARE_FREE] });
    }
    return [{ kind: 'split', parts }];
  },
};
