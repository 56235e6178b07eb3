import { kozenLandauRoot, millerRoot, newtonRoot, soicherRoot, yunRoot } from '../../packages/perfect-powers/index.ts';
import { arnaudiesMethod } from '../../packages/resolvent/methods/arnaudies.ts';
import { cauchyMethod } from '../../packages/resolvent/methods/cauchy.ts';
import { lagrangeMethod } from '../../packages/resolvent/methods/lagrange.ts';
import { modularMethod } from '../../packages/resolvent/methods/modular.ts';
import { powerSumMethod } from '../../packages/resolvent/methods/power-sums.ts';
import { soicherMethod } from '../../packages/resolvent/methods/soicher.ts';
import { divisionFreeResultant, subresultantAlgorithm } from '../../packages/resultant/resultant.ts';
import { bind, type Binding } from '../../registry/binding.ts';
import { RESOLVENT_METHODS, RESULTANT_ALGORITHMS, ROOT_ALGORITHMS } from '../../registry/slots/resolvent.ts';
import { coefficientOptions } from '../jobs/job.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { autoMethod, sharedWorkBindings } from './auto.ts';
import { triangularDomains } from './domains.ts';
import { bindMethod, partsOf } from './methods.ts';
import { answerModuli } from './moduli.ts';
import { answerResolvent, RESOLVENT_FIELDS, resolventOptions } from './operation.ts';

export const bindings: readonly Binding[] = [
  ...(['resolvent', 'charpoly'] as const).map((kind) =>
    bindOperation(kind, RESOLVENT_FIELDS, (registry, job) =>
      answerResolvent(registry, kind, job.texts('polynomials'), job.text('invariant'), resolventOptions(job)),
    ),
  ),
  bindOperation(
    'moduli',
    { reads: ['polynomial', 'polynomials', 'representation', 'reduce', ...COEFFICIENT_FIELDS] },
    (registry, job) =>
      answerModuli(registry, job.optionalTexts('polynomial') ?? job.texts('polynomials'), {
        ...coefficientOptions(job),
        representation: job.optionalText('representation'),
        reduce: job.optionalText('reduce'),
      }),
  ),
  ...triangularDomains,

  bind(RESOLVENT_METHODS, 'auto', (registry) => (choices) => {
    // The tuned route may never ask for a part, but a wrong name is still an error.
    if (choices.representation ?? choices.resultant ?? choices.root) partsOf(registry, choices);
    return autoMethod(registry, choices);
  }),
  ...sharedWorkBindings,
  bindMethod('cauchy', cauchyMethod),
  bindMethod('lagrange', lagrangeMethod),
  bindMethod('soicher', soicherMethod),
  bindMethod('power-sums', powerSumMethod),
  bindMethod('modular', modularMethod),
  bindMethod('arnaudies', arnaudiesMethod),

  bind(RESULTANT_ALGORITHMS, 'subresultant', () => subresultantAlgorithm),
  bind(RESULTANT_ALGORITHMS, 'division-free', () => divisionFreeResultant),

  bind(ROOT_ALGORITHMS, 'miller', () => millerRoot),
  bind(ROOT_ALGORITHMS, 'newton', () => newtonRoot),
  bind(ROOT_ALGORITHMS, 'kozen-landau', () => kozenLandauRoot),
  bind(ROOT_ALGORITHMS, 'yun', () => yunRoot),
  bind(ROOT_ALGORITHMS, 'soicher', () => soicherRoot),
];
