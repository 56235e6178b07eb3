import { has } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import type { InteractiveSetting } from '../../domains/factored/interactive.ts';
import { integerSetting, modularSetting } from '../../domains/factored/interactively-factored.ts';
import { type KnownFactor, knownFactors } from '../../domains/factored/knowledge.ts';
import { openSavedState } from '../../domains/factored/resuming.ts';
import type { FactorStage } from '../../domains/factored/stage.ts';
import type { FactorState, Partition } from '../../domains/factored/state.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import type { GraphFormat } from '../../foundation/printing/graph.ts';
import { stagesComputingIn } from '../../packages/factor/representation.ts';
import { asPolynomials, ringNotation } from '../../packages/fields/tower.ts';
import { isName } from '../../packages/parsing/names.ts';
import type { Parsed } from '../../packages/parsing/parser.ts';
import { coefficientsIn, valueIn } from '../../packages/parsing/read.ts';
import type { Registry } from '../../registry/registry.ts';
import { FACTORIZERS, type StageChoice } from '../../registry/slots/factor.ts';
import { UNIVARIATE_REPRESENTATIONS } from '../../registry/slots/representations.ts';
import { over } from '../jobs/answer.ts';
import { baseField, isRational } from '../jobs/base-field.ts';
import { Inverses, inversesNeeded } from '../jobs/coefficient-ring.ts';
import { isGiven } from '../jobs/job.ts';
import type { CoefficientOptions } from '../jobs/options.ts';
import { Reader } from '../jobs/reader.ts';
import { warningIfUnused } from '../jobs/representation.ts';
import { type FactorAnswer, shownFactor } from './answer.ts';
import { answerByParts, overRing } from './by-parts.ts';
import { withPrimes } from './numbers.ts';
import { inSeveralVariables } from './several-variables.ts';
import { answerStepwise, finalState, STEPWISE_OPTIONS } from './stepwise.ts';

/** The options of `factor`. */
export interface FactorOptions extends CoefficientOptions, StageChoice {
  /** Compute in this representation of polynomials in one variable: `dense`, `sparse`, or a plugin's. */
  readonly representation?: string;
  /** Find only the irreducible factors of these degrees. */
  readonly degrees?: readonly number[];
  /** The degrees of the factors form one of these: find which. */
  readonly partitions?: readonly Partition[];
  /** The primes to work modulo, over Z. */
  readonly primes?: readonly number[];
  /** Find only the irreducible factors whose factors modulo the one prime in `primes` all have these degrees. */
  readonly modularDegrees?: readonly number[];
  /** Find only those whose degrees modulo that prime form one of these partitions. */
  readonly modularPartitions?: readonly Partition[];
  /** Take it as known that every irreducible factor has one of these degrees. */
  readonly assumeDegrees?: readonly number[];
  /** Take it as known that the number of irreducible factors lies between the least and the greatest of these. */
  readonly assumeCount?: readonly number[];
  /** Find the discriminant and complex conjugation too, over Z. It implies `known`. */
  readonly discriminant?: boolean;
  /** Add what the steps have shown: possible degrees, cycle types and more. */
  readonly known?: boolean;
  /** Stop after this many steps. */
  readonly steps?: number;
  /** Add one line for each thing learned. */
  readonly trace?: boolean;
  /** Add the factor tree. */
  readonly graph?: GraphFormat;
  /** Add the state, to resume from. */
  readonly save?: boolean;
  /** The text is a saved state, not a polynomial. */
  readonly resume?: boolean;
}

/** The options that guide the stages, which run in one variable over Z and the finite fields. */
export const STAGE_OPTIONS = ['degrees', ...STEPWISE_OPTIONS] as const;

const firstGiven = (names: readonly (keyof FactorOptions)[], options: FactorOptions): string | undefined =>
  names.find((name) => isGiven(options[name]) && options[name] !== false);

/** By the stages, over Z and Q or a finite field. `input` is a polynomial, or a saved state. */
function answerByStages(
  registry: Registry,
  R: CommutativeRing<unknown>,
  x: string,
  input: Parsed | string,
  options: FactorOptions,
): FactorAnswer {
  function answerIn<T, In, U>(
    setting: InteractiveSetting<T, In>,
    read: (part: Parsed) => Dense<In>,
    units: CommutativeRing<U>,
    unitOf: (state: FactorState<T>) => U,
  ): FactorAnswer {
    if (typeof input === 'string') return answerStepwise(setting, input, options);
    if (firstGiven(STEPWISE_OPTIONS, options)) return answerStepwise(setting, read(input), options);
    const { ring } = setting.factorizer;
    const factor = (part: Parsed): { unit: U; factors: KnownFactor<T>[] } => {
      const state = finalState(setting, read(part), options);
      return { unit: unitOf(state), factors: knownFactors(ring, state) };
    };
    return answerByParts({ ring, units, factor, show: (known) => shownFactor(ring, x, known) }, input, [x], options);
  }

  const { representation } = options;
  const factorizer = registry.get(FACTORIZERS, 'stepwise');
  const chosen = <T, S extends CommutativeRing<unknown>>(stages: FactorStage<T, S>[]): FactorStage<T, S>[] =>
    isGiven(representation)
      ? stagesComputingIn(stages, (ring) => registry.get(UNIVARIATE_REPRESENTATIONS, representation)(ring, x))
      : stages;
  if (has(R, FiniteFieldCategory)) {
    if (R.size !== R.characteristic && (options.save || options.resume)) {
      throw new UnsupportedError('a saved state names Z or a prime field; over other fields use "steps" or "trace"');
    }
    const overQ = firstGiven(['modularDegrees', 'modularPartitions', 'discriminant'], options);
    if (overQ) throw new UnsupportedError(`"${overQ}" is for factoring over Q`);
    if (options.primes) options.onWarning?.('"primes" are for factoring over Q, and are ignored');
    const setting = modularSetting(R, chosen(factorizer.modularStages(options)), x);
    return answerIn(
      setting,
      (part) => coefficientsIn(R, x, part, options),
      R,
      (state) => state.unit,
    );
  }
  const setting = integerSetting(chosen(factorizer.integerStages(options)), chosen(factorizer.modularStages()), x);
  const read = (part: Parsed): Dense<bigint | Rational> => {
    const numbers = inversesNeeded(part.expression, []) === Inverses.none ? Integer : Rational;
    return coefficientsIn<bigint | Rational>(numbers, x, part, options);
  };
  return answerIn(setting, read, Rational, ({ unit, denominator }) => Rational.fraction(unit, denominator));
}

const hasStages = (R: CommutativeRing<unknown>): boolean => isRational(R) || has(R, FiniteFieldCategory);

/** Over Z the content is left whole, so the factors are those over Q. */
const stated = (R: CommutativeRing<unknown>): CommutativeRing<unknown> => (isRational(R) ? Rational : R);

function resumed(registry: Registry, text: string, options: FactorOptions): FactorAnswer {
  const { variable, modulus } = openSavedState(text);
  if (!isName(variable)) throw new InvalidError('the saved factorization is damaged: its variable is no name');
  const namesRing = firstGiven(['modulus', 'ring'], options) || modulus === '0';
  const { ground } = new Reader(registry, namesRing ? options : { ...options, modulus });
  if (!hasStages(ground)) throw new UnsupportedError(`a saved state cannot go on over ${ringNotation(ground)}`);
  return over(stated(ground), answerByStages(registry, ground, variable, text, options));
}

/** A ring of polynomials as its coefficients and all its variables, which are factored like those of the text. */
function withoutVariables(R: CommutativeRing<unknown>): [ground: CommutativeRing<unknown>, variables: string[]] {
  const [base, variables] = asPolynomials(R) ?? [];
  if (!base || !variables) return [R, []];
  const [ground, inner] = withoutVariables(base);
  return [ground, [...inner, ...variables]];
}

function factorTyped(registry: Registry, text: string, options: FactorOptions): FactorAnswer {
  const reader = new Reader(registry, options);
  const {
    ring,
    parsed: [parsed],
  } = reader.adjoin([reader.univariate(text, { anyUnknown: true })]);
  const x = parsed.unknown;
  if (parsed.parameters.length === 0 && hasStages(ring)) {
    const answer = answerByStages(registry, ring, x, parsed, options);
    const isNumber = parsed.names.length === 0 && isRational(ring) && !firstGiven(STAGE_OPTIONS, options);
    return over(stated(ring), isNumber ? withPrimes(answer, valueIn(Rational, parsed, options)) : answer);
  }
  const guidance = firstGiven(STAGE_OPTIONS, options);
  if (guidance) throw new UnsupportedError(`"${guidance}" needs one variable, and Q or a finite field`);

  const [ground, letters] = withoutVariables(ring);
  const variables = [x, ...letters, ...parsed.parameters];
  const refusal = (): UnsupportedError =>
    new UnsupportedError(
      `factor needs Q, a finite field, a number field, rational functions over one, or a ring that can factor, ` +
        `not ${ringNotation(stated(ring))}`,
    );
  if (!has(ground, IntegralDomain)) throw refusal();
  if (variables.length > 1) {
    const K = registry.equip(baseField(registry, ground));
    if (!K.multivariateFactors) throw refusal();
    const answer = answerByParts(inSeveralVariables(K, variables, options), parsed, variables, options);
    return over(letters.length > 0 ? ring : K, answer);
  }
  const R = ring.polynomialFactors ? ring : has(ring, Field) ? baseField(registry, ring) : registry.equip(ring);
  if (!R.polynomialFactors) throw refusal();
  return over(R, answerByParts(overRing(R, x, options), parsed, [x], options));
}

/** Factors a typed polynomial, or goes on from a saved state. */
export function answerFactor(registry: Registry, text: string, options: FactorOptions): FactorAnswer {
  return warningIfUnused(registry, UNIVARIATE_REPRESENTATIONS, options, 'factor', (watched) =>
    (options.resume ? resumed : factorTyped)(watched, text, options),
  );
}
