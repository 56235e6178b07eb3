import { UnsupportedError } from '../../categories/foundation/errors.ts';
import type { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import type { Factorizer } from '../../packages/galois/context.ts';
import { galoisGroupOverQ } from '../../packages/galois/stauduhar.ts';
import { coefficientsIn } from '../../packages/parsing/read.ts';
import type { Registry } from '../core/registry.ts';
import type { GaloisMethod, GaloisProblem } from './slots.ts';

const isOverQ = ({ polynomial, field }: GaloisProblem): boolean => !field && polynomial.parameters.length === 0;

/** Stauduhar's descent on complex roots. It factors with whatever the registry gives the integers. */
export function stauduharMethod(registry: Registry): GaloisMethod {
  const factorize: Factorizer = (f) => {
    const factorization = (registry.domain('Integer') as IntegerNumberSystem<bigint>).polynomialFactors?.(f);
    if (!factorization) throw new UnsupportedError('this registry cannot factor polynomials over the integers');
    return factorization.factors.map(({ factor }) => factor);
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
      return galoisGroupOverQ(numerators, factorize, options);
    },
  };
}
