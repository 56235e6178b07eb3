import type { Dense } from '../../../categories/rings/capabilities.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import { IRREDUCIBLE, type ModularStage } from '../../../domains/factored/stage.ts';
import { binaryFactors } from '../../../domains/modular/binary-polynomials.ts';

/** The elimination is cubic, and past this degree the search by distinct degrees is faster. */
const MOST_DEGREE = 4000;
/** So it is when the wanted factors are this many times smaller than the polynomial. */
const SMALL_FACTOR_RATIO = 32;

/** Berlekamp's algorithm over F_2, where a word holds 64 entries of the matrix. One step finds all the factors. */
export const berlekamp: ModularStage = {
  name: 'berlekamp',
  needs: 'squareFree',
  step({ polynomial: f, degree }, { ring: K, wanted }) {
    const hasPackedBits = K.size === 2n && K.one === 1 && K.polynomialQuotient !== undefined;
    if (!hasPackedBits || degree > MOST_DEGREE || SMALL_FACTOR_RATIO * DegreeSet.greatest(wanted) < degree)
      return undefined;
    const parts = binaryFactors(f as Dense<number>).map((polynomial) => ({ polynomial, findings: [IRREDUCIBLE] }));
    return parts.length === 1 ? [IRREDUCIBLE] : [{ kind: 'split', parts }];
  },
};
