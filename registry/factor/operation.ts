import { InvalidError, UnsupportedError } from '../../categories/foundation/errors.ts';
import type { GraphFormat } from '../../categories/printing/graph.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { setGuidance } from '../../domains/factored/guidance.ts';
import { interactiveFactoring, type InteractiveSetting } from '../../domains/factored/interactive.ts';
import { integerSetting, modularSetting } from '../../domains/factored/interactively-factored.ts';
import { briefly } from '../../domains/factored/presentation.ts';
import { openSavedState } from '../../domains/factored/resuming.ts';
import type { FactorGuidance, FactorState, Partition } from '../../domains/factored/state.ts';
import { initialState, runInPlace } from '../../domains/factored/stepping.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { primeField } from '../../domains/numbers/zmodp.ts';
import { isName } from '../../packages/parsing/names.ts';
import { coefficientsIn, parseUnivariate } from '../../packages/parsing/read.ts';
import type { Registry } from '../core/registry.ts';
import { type Modulus, readModulus } from '../jobs/modulus.ts';
import type { Options } from '../jobs/options.ts';
import { inversesNeeded, Inverses } from '../jobs/coefficient-ring.ts';
import { factorAnswer, type FactorAnswer } from './answer.ts';
import { integerStagesOf, modularStagesOf, type StageChoice } from './stages.ts';

/** The options of `factor`. */
export interface FactorOptions extends Options, StageChoice {
  /** A prime, to factor modulo it. */
  readonly modulus?: Modulus;
  /** Find only the irreducible factors of these degrees. */
  readonly degrees?: readonly number[];
  /** The degrees of the factors form one of these: find which. */
  readonly partitions?: readonly Partition[];
  /** The primes to work modulo, over Z. */
  readonly primes?: readonly number[];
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

function guidanceOf<T>(
  { degrees, partitions, primes }: FactorOptions,
  before: FactorGuidance<T> = {},
): FactorGuidance<T> {
  const asksAnew = degrees !== undefined || partitions !== undefined;
  return { ...before, ...(asksAnew && { degrees, partitions }), primes: primes ?? before.primes };
}

function stepByStep<T, In>(
  setting: InteractiveSetting<T, In>,
  input: Dense<In> | string,
  options: FactorOptions,
): FactorAnswer {
  const [domain, R] = [interactiveFactoring(setting), setting.factorizer.ring];
  let state: FactorState<T> =
    typeof input === 'string' ? domain.resume(input, options) : domain.start(input, {}, options);
  state = domain.guide(state, guidanceOf(options, state.guidance));
  const trace = state.nodes.map(({ id, polynomial }) => `f${id} = ${briefly(R, polynomial, setting.variable)}`);
  for (let left = options.steps ?? Infinity; left > 0 && !domain.isFinished(state); left--) {
    state = domain.step(state, options);
    trace.push(...state.learned.map(({ stage, text }) => `${stage}: ${text}`));
  }
  return factorAnswer(R, state, setting.variable, {
    finished: options.steps === undefined ? undefined : domain.isFinished(state),
    trace: options.trace ? trace : undefined,
    graph: options.graph,
    state: options.save ? domain.save(state) : undefined,
  });
}

function answerIn<T, In>(
  setting: InteractiveSetting<T, In>,
  input: Dense<In> | string,
  options: FactorOptions,
): FactorAnswer {
  const { steps, trace, save, graph } = options;
  if (steps !== undefined && !(Number.isInteger(steps) && steps >= 0))
    throw new InvalidError('"steps" must be 0 or more');
  if (typeof input === 'string' || steps !== undefined || trace || save) return stepByStep(setting, input, options);
  const R: GcdDomain<T> = setting.factorizer.ring;
  const { numerators, denominator } = setting.cleared(input);
  const start = setGuidance({ ...initialState(R, numerators, options), denominator }, guidanceOf(options));
  return factorAnswer(R, runInPlace(setting.factorizer, start, options), setting.variable, { graph });
}

/** Factors a typed polynomial, or goes on from a saved state. */
export function answerFactor(registry: Registry, text: string, options: FactorOptions): FactorAnswer {
  const saved = options.resume ? openSavedState(text) : undefined;
  const parsed = saved ? undefined : parseUnivariate(text, options);
  if (parsed && parsed.parameters.length > 0) {
    const names = [parsed.unknown, ...parsed.parameters].join(', ');
    throw new UnsupportedError(
      `factor takes a polynomial in one variable, and this one has ${names}; PARI/GP or Singular can factor it`,
    );
  }
  const variable = saved?.variable ?? parsed!.unknown;
  if (saved && !isName(variable)) throw new InvalidError('the saved factorization is damaged: its variable is no name');
  const modulus = options.modulus ?? (saved?.modulus === '0' ? undefined : saved?.modulus);
  if (modulus !== undefined) {
    const K = primeField(readModulus(modulus, options.limits));
    const setting = modularSetting(K, modularStagesOf(registry, options), variable);
    return answerIn(setting, parsed ? coefficientsIn(K, variable, parsed, options) : text, options);
  }
  const setting = integerSetting(integerStagesOf(registry, options), modularStagesOf(registry), variable);
  if (parsed === undefined) return answerIn(setting, text, options);
  const R = inversesNeeded(parsed.expression, []) === Inverses.none ? Integer : Rational;
  return answerIn(setting, coefficientsIn<bigint | Rational>(R, variable, parsed, options), options);
}
