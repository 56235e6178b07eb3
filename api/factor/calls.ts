import type { InteractiveFactoring } from '../../domains/factored/interactive.ts';
import { InteractivelyFactoredPolynomial } from '../../domains/factored/interactively-factored.ts';
import type { Rational } from '../../domains/numbers/rational.ts';
import { FACTORIZERS, type StageChoice } from '../../registry/slots/factor.ts';
import { callOn, registryOf } from '../builtin.ts';
import type { Options } from '../jobs/options.ts';
import type { PolynomialInput } from '../values/written.ts';
import type { FactorAnswer } from './answer.ts';
import { answerFactor, type FactorOptions } from './operation.ts';

export type { FactorAnswer, PrintedFactor } from './answer.ts';
export type { FactorKnowledge } from './knowledge.ts';
export type { FactorOptions } from './operation.ts';
export type { StageChoice } from '../../registry/slots/factor.ts';

/** The irreducible factors of a polynomial in any number of variables, over the ring that the options name. */
export function factor(polynomial: PolynomialInput, options: FactorOptions = {}): FactorAnswer {
  return callOn('factor', polynomial, options, answerFactor);
}

/** The interactive factorizer over Z and Q, with the stages of a registry. */
export function interactiveFactorizer(
  options: Pick<Options, 'registry' | 'variable'> & StageChoice = {},
): InteractiveFactoring<bigint, bigint | Rational> {
  const factorizer = registryOf(options).get(FACTORIZERS, 'stepwise');
  return InteractivelyFactoredPolynomial(
    factorizer.integerStages(options),
    factorizer.modularStages(),
    options.variable,
  );
}
