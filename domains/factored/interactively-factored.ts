import type { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { Integer } from '../numbers/integer.ts';
import { Rational } from '../numbers/rational.ts';
import { interactiveFactoring, type InteractiveFactoring, type InteractiveSetting } from './interactive.ts';
import { type IntegerStage, modularFactorizer, type ModularStage } from './stage.ts';

/** The setting over Z, with stages for Z and for the primes that it factors modulo. */
export function integerSetting(
  stages: readonly IntegerStage[],
  modularStages: readonly ModularStage[],
  variable: string,
): InteractiveSetting<bigint, bigint | Rational> {
  return {
    name: `InteractivelyFactoredPolynomial(${variable})`,
    variable,
    factorizer: { ring: Integer, stages, modularStages },
    codec: { modulus: 0n, write: (c) => c, read: (n) => n },
    cleared: (f) =>
      f.every((c) => typeof c === 'bigint')
        ? { numerators: f, denominator: 1n }
        : Rational.commonDenominator(f.map((c) => (typeof c === 'bigint' ? Rational.fromInteger(c) : c))),
  };
}

/** The setting over a finite field. */
export function modularSetting<T>(
  K: FiniteFieldCategory<T>,
  stages: readonly ModularStage[],
  variable: string,
): InteractiveSetting<T, T> {
  return {
    name: `InteractivelyFactoredModularPolynomial(${K.name}, ${variable})`,
    variable,
    factorizer: modularFactorizer(K, stages),
    codec: { modulus: K.size, write: K.indexOf, read: K.elementAt },
    cleared: (f) => ({ numerators: f, denominator: K.one }),
  };
}

/** Lehobey's interactive factorization over Z. It starts from integer or rational coefficients. */
export function InteractivelyFactoredPolynomial(
  stages: readonly IntegerStage[],
  modularStages: readonly ModularStage[],
  variable: string = 'x',
): InteractiveFactoring<bigint, bigint | Rational> {
  return interactiveFactoring(integerSetting(stages, modularStages, variable));
}

/** The same over a finite field. */
export function InteractivelyFactoredModularPolynomial<T>(
  K: FiniteFieldCategory<T>,
  stages: readonly ModularStage[],
  variable: string = 'x',
): InteractiveFactoring<T> {
  return interactiveFactoring(modularSetting(K, stages, variable));
}
