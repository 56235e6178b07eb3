import { has } from '../../categories/category.ts';
import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { factoringCalls } from '../../domains/factored/plain-calls.ts';
import { modularFactorizer } from '../../domains/factored/stage.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import type { Capability } from '../../registry/domain-constructor.ts';
import type { Registry } from '../../registry/registry.ts';
import { integerStagesOf, modularStagesOf } from './stages.ts';

function integerFactors<T>(registry: Registry, Z: IntegerNumberSystem<T>, f: Dense<T>): Factorization<Dense<T>> {
  const factorizer = { ring: Integer, stages: integerStagesOf(registry), modularStages: modularStagesOf(registry) };
  const { unit, factors } = factoringCalls(factorizer).factor(f.map(Z.toInteger));
  return {
    unit: unit.map(Z.fromInteger),
    factors: factors.map((part) => ({ ...part, factor: part.factor.map(Z.fromInteger) })),
  };
}

/** Gives Z and the finite fields `polynomialFactors`, which Q and the polynomial rings over them inherit. */
export function factoring(registry: Registry): Capability {
  return (R) => {
    if (has(R, IntegerNumberSystem)) {
      return { polynomialFactors: (f: Dense<unknown>) => integerFactors(registry, R, f), ...R };
    }
    if (!has(R, FiniteFieldCategory)) return undefined;
    const polynomialFactors = (f: Dense<unknown>): Factorization<Dense<unknown>> =>
      factoringCalls(modularFactorizer(R, modularStagesOf(registry))).factor(f);
    return { polynomialFactors, ...R };
  };
}
