import type { Dense } from '../../../../categories/rings/capabilities.ts';
import { decideBetweenPartitions, factorsOfDegrees } from '../../../factor/integer/factor-integer.ts';
import { type Equation, irreducibleFactors } from '../equation.ts';
import { integerReader } from '../specialisation/places.ts';

/** A square-free resolvent, which is factored no further than the questions about it require (Lehobey, section 5.6). */
export interface PartialFactorization<C> {
  readonly resolvent: Dense<C>;
  /** The degrees of the factors, ascending, given that they form one of these partitions. */
  decide(partitions: readonly (readonly number[])[]): readonly number[];
  factorsOfDegree(degree: number): Dense<C>[];
}

/** Over Q it steps the interactive factorizer. Other fields factor once, when a question first needs it. */
export function partialFactorization<C>(
  { field: K, control }: Equation<C>,
  resolvent: Dense<C>,
): PartialFactorization<C> {
  const toInteger = integerReader(K);
  const integral = toInteger && resolvent.map(toInteger);
  let all: Dense<C>[] | undefined;
  const factors = (): Dense<C>[] => (all ??= irreducibleFactors(K, resolvent));
  return {
    resolvent,
    decide(partitions) {
      if (partitions.length === 1) return partitions[0];
      return integral ? decideBetweenPartitions(integral, partitions, control) : factors().map((h) => h.length - 1);
    },
    factorsOfDegree(degree) {
      if (!integral) return factors().filter((h) => h.length === degree + 1);
      return factorsOfDegrees(integral, [degree], control).map(({ factor }) => factor.map(K.fromInteger));
    },
  };
}
