import { factoringCalls } from '../../domains/factored/plain-calls.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import type { IntegerFactoring } from '../../packages/galois/context.ts';
import { galoisGroupOverQ } from '../../packages/galois/stauduhar.ts';
import { coefficientsIn } from '../../packages/parsing/read.ts';
import type { Registry } from '../../registry/registry.ts';
import { integerStagesOf, modularStagesOf } from '../factor/stages.ts';
import { isOverQ } from './problem.ts';
import type { GaloisMethod } from './slots.ts';

/** Stauduhar's descent on complex roots. It factors with the registry's stages. */
export function stauduharMethod(registry: Registry): GaloisMethod {
  const factorizer: IntegerFactoring = (f, control) => {
    const stages = { ring: Integer, stages: integerStagesOf(registry), modularStages: modularStagesOf(registry) };
    return factoringCalls(stages).factor(f, control);
  };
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
      return galoisGroupOverQ(numerators, options, factorizer);
    },
  };
}
