import { Rational } from '../../domains/numbers/rational.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { galoisGroupOverQ } from '../../packages/galois/stauduhar.ts';
import { coefficientsIn } from '../../packages/parsing/read.ts';
import type { StepwiseFactorizer } from '../../registry/slots/factor.ts';
import { isOverQ } from './problem.ts';
import type { GaloisMethod } from './slots.ts';

/** Stauduhar's descent on complex roots. It factors with the registry's stages. */
export function stauduharMethod(factorizer: StepwiseFactorizer): GaloisMethod {
  return {
    serves: isOverQ,
    solve(problem) {
      if (!isOverQ(problem)) {
        throw new UnsupportedError('the method stauduhar works over Q only; leave "method" out for other base fields');
      }
      const { polynomial, options } = problem;
      const { numerators } = Rational.commonDenominator(
        coefficientsIn(Rational, polynomial.unknown, polynomial, options),
      );
      return galoisGroupOverQ(numerators, options, factorizer.factor);
    },
  };
}
