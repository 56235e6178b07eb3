import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import { factoringCalls, type FactoringCalls } from '../../../domains/factored/plain-calls.ts';
import type { IntegerStage } from '../../../domains/factored/stage.ts';
import type { Partition } from '../../../domains/factored/state.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import type { Control } from '../../../foundation/control.ts';
import { content } from '../content.ts';
import { collinsEncarnacion } from '../lifting/collins-encarnacion.ts';
import { probableFactors } from '../lifting/probable-factors.ts';
import { quadraticLifting } from '../lifting/quadratic-lifting.ts';
import { modularStages } from '../modular/factor-modular.ts';
import { vanHoeij } from '../recombination/van-hoeij.ts';
import { earlyDetection, recombination } from '../recombination/zassenhaus.ts';
import { brillhartMonagan } from './brillhart-monagan.ts';
import { capelli } from './capelli.ts';
import { decomposition } from './decomposition.ts';
import { discriminantStage } from './discriminant.ts';
import { eisenstein } from './eisenstein.ts';
import { lehmer } from './lehmer.ts';
import { modularFactors } from './modular-factors.ts';
import { musser } from './musser.ts';
import { requiredFactors } from './required-factors.ts';
import { specialForms } from './special-forms.ts';
import { yun } from './yun.ts';

/** The built-in stages over Z, in their order. */
export const integerStages: readonly IntegerStage[] = [
  content,
  discriminantStage,
  specialForms,
  yun,
  eisenstein,
  lehmer,
  decomposition,
  capelli,
  brillhartMonagan,
  requiredFactors,
  musser,
  modularFactors,
  probableFactors,
  collinsEncarnacion,
  quadraticLifting,
  earlyDetection,
  vanHoeij,
  recombination,
];

/** Factors polynomials over Z, as `factorOverIntegers` does. */
export type IntegerFactoring = (f: Dense<bigint>, control?: Control) => Factorization<Dense<bigint>>;

const calls = (): FactoringCalls<bigint> => factoringCalls({ ring: Integer, stages: integerStages, modularStages });

/** The primitive irreducible factors over Z, by degree. `unit` is the content with its sign, as a constant. */
export function factorOverIntegers(f: Dense<bigint>, control?: Control): Factorization<Dense<bigint>> {
  return calls().factor(f, control);
}

/** Whether an integer polynomial is irreducible over Q. It stops at the first split. */
export function isIrreducibleOverRationals(f: Dense<bigint>, control?: Control): boolean {
  return calls().testIrreducible(f, control);
}

/** The irreducible factors over Z that have one of these degrees. The others are not separated. */
export function factorsOfDegrees(
  f: Dense<bigint>,
  degrees: readonly number[],
  control?: Control,
): Factorization<Dense<bigint>>['factors'] {
  return calls().factorsOfDegrees(f, degrees, control);
}

/** The degrees of the factors over Z, ascending, given that they form one of these partitions. */
export function decideBetweenPartitions(
  f: Dense<bigint>,
  partitions: readonly Partition[],
  control?: Control,
): Partition {
  return calls().decide(f, partitions, control);
}
