// The usual questions, answered by the same stages as an interactive state, but with no snapshots.
import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import type { Control } from '../../foundation/control.ts';
import { setGuidance } from './guidance.ts';
import { decidedPartition, type KnownFactor, knownFactors, knownIrreducible } from './knowledge.ts';
import type { Factorizer } from './stage.ts';
import type { FactorGuidance, FactorState, Partition } from './state.ts';
import { initialState, runInPlace } from './stepping.ts';

/** Questions on a non-zero polynomial, given by its coefficients from the constant term up. */
export interface FactoringCalls<T> {
  /** The irreducible factors, by degree. They are primitive over Z and monic over a field; `unit` is what is left. */
  factor(f: Dense<T>, control?: Control): Factorization<Dense<T>>;
  /** Whether it is irreducible, the content aside. It stops at the first split. */
  testIrreducible(f: Dense<T>, control?: Control): boolean;
  /** The irreducible factors that have one of these degrees. The others are not separated. */
  factorsOfDegrees(f: Dense<T>, degrees: readonly number[], control?: Control): Factorization<Dense<T>>['factors'];
  /** The degrees of the factors, ascending, given that they form one of these partitions. */
  decide(f: Dense<T>, partitions: readonly Partition[], control?: Control): Partition;
}

const bare = <T>({ factor, multiplicity }: KnownFactor<T>): { factor: Dense<T>; multiplicity: number } => ({
  factor,
  multiplicity,
});

/** The plain calls of a ring with its stages. */
export function factoringCalls<T>(factorizer: Factorizer<T>): FactoringCalls<T> {
  const R = factorizer.ring;
  const run = (f: Dense<T>, guidance: FactorGuidance<T>, control?: Control): FactorState<T> =>
    runInPlace(factorizer, setGuidance(initialState(R, f, control), guidance), control);
  return {
    factor(f, control) {
      const state = run(f, {}, control);
      return { unit: [state.unit], factors: knownFactors(R, state).map(bare) };
    },
    testIrreducible(f, control) {
      const isKnown = (state: FactorState<T>): boolean => knownIrreducible(state) !== undefined;
      return knownIrreducible(runInPlace(factorizer, initialState(R, f, control), control, isKnown))!;
    },
    factorsOfDegrees: (f, degrees, control) =>
      knownFactors(R, run(f, { degrees }, control))
        .filter(({ factor, irreducible }) => irreducible && degrees.includes(factor.length - 1))
        .map(bare),
    decide: (f, partitions, control) => decidedPartition(run(f, { partitions }, control))!,
  };
}
