import type { Dense } from '../../categories/rings/capabilities.ts';
import { setGuidance } from '../../domains/factored/guidance.ts';
import { interactiveFactoring, type InteractiveSetting } from '../../domains/factored/interactive.ts';
import { decidedPartition, knownFactors } from '../../domains/factored/knowledge.ts';
import { briefly, factorGraph, unitExpression } from '../../domains/factored/presentation.ts';
import type { FactorGuidance, FactorState } from '../../domains/factored/state.ts';
import { initialState, runInPlace } from '../../domains/factored/stepping.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { drawGraph } from '../../foundation/printing/graph.ts';
import { type Extras, factorAnswer, type FactorAnswer, shownFactor } from './answer.ts';
import type { FactorOptions } from './operation.ts';

/** The options that steer or show the stages' work on the whole polynomial, so that it must be multiplied out. */
export const STEPWISE_OPTIONS = [
  'partitions',
  'primes',
  'stages',
  'without',
  'representation',
  'steps',
  'trace',
  'graph',
  'save',
  'resume',
] as const;

function guidanceOf<T>(
  { degrees, partitions, primes }: FactorOptions,
  before: FactorGuidance<T> = {},
): FactorGuidance<T> {
  const asksAnew = degrees !== undefined || partitions !== undefined;
  return { ...before, ...(asksAnew && { degrees, partitions }), primes: primes ?? before.primes };
}

/** The state at which the stages have done all that the options ask. No snapshot is kept on the way. */
export function finalState<T, In>(
  setting: InteractiveSetting<T, In>,
  f: Dense<In>,
  options: FactorOptions,
): FactorState<T> {
  const { numerators, denominator } = setting.cleared(f);
  const start = { ...initialState(setting.factorizer.ring, numerators, options), denominator };
  return runInPlace(setting.factorizer, setGuidance(start, guidanceOf(options)), options);
}

/** Factors a polynomial, or goes on from a saved state, and shows what the options ask of the way there. */
export function answerStepwise<T, In>(
  setting: InteractiveSetting<T, In>,
  input: Dense<In> | string,
  options: FactorOptions,
): FactorAnswer {
  const { steps, graph } = options;
  if (steps !== undefined && !(Number.isInteger(steps) && steps >= 0)) {
    throw new InvalidError('"steps" must be 0 or more');
  }
  const [R, { variable }] = [setting.factorizer.ring, setting];
  const answerOf = (state: FactorState<T>, extras?: Extras): FactorAnswer =>
    factorAnswer(
      unitExpression(R, state),
      knownFactors(R, state).map((known) => shownFactor(R, variable, known)),
      {
        degrees: state.guidance.degrees,
        steps: state.steps,
        partition: decidedPartition(state),
        graph: graph && drawGraph(factorGraph(R, state, variable), graph),
        ...extras,
      },
    );
  if (typeof input !== 'string' && steps === undefined && !options.trace && !options.save) {
    return answerOf(finalState(setting, input, options));
  }

  const domain = interactiveFactoring(setting);
  let state = typeof input === 'string' ? domain.resume(input, options) : domain.start(input, {}, options);
  state = domain.guide(state, guidanceOf(options, state.guidance));
  const trace = state.nodes.map(({ id, polynomial }) => `f${id} = ${briefly(R, polynomial, variable)}`);
  for (let left = steps ?? Infinity; left > 0 && !domain.isFinished(state); left--) {
    state = domain.step(state, options);
    trace.push(...state.learned.map(({ stage, text }) => `${stage}: ${text}`));
  }
  return answerOf(state, {
    finished: steps === undefined ? undefined : domain.isFinished(state),
    trace: options.trace ? trace : undefined,
    state: options.save ? domain.save(state) : undefined,
  });
}
