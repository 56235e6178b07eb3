import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import {
  InteractivelyFactoredModularPolynomial,
  InteractivelyFactoredPolynomial,
} from '../../domains/factored/interactively-factored.ts';
import { integerStages } from '../../packages/factor/integer/factor-integer.ts';
import { modularStages } from '../../packages/factor/modular/factor-modular.ts';
import { bind, type Binding } from '../../registry/binding.ts';
import { bindDomain, CAPABILITIES, Parameter } from '../../registry/domain-constructor.ts';
import { INTEGER_STAGES, MODULAR_STAGES, STAGE_ORDERS } from '../../registry/slots/factor.ts';
import { bindOperation, COEFFICIENT_FIELDS } from '../jobs/operations.ts';
import { factoring } from './capability.ts';
import { factorOptions } from './fields.ts';
import { answerFactor, STAGE_OPTIONS } from './operation.ts';
import { addedFirst, integerStagesOf, modularStagesOf } from './stages.ts';

const variable = Parameter.name('variable', 'x');

export const bindings: readonly Binding[] = [
  ...integerStages.map((stage) => bind(INTEGER_STAGES, stage.name, () => stage)),
  ...modularStages.map((stage) => bind(MODULAR_STAGES, stage.name, () => stage)),
  bind(STAGE_ORDERS, 'integer', (registry) => addedFirst(registry, INTEGER_STAGES, integerStages)),
  bind(STAGE_ORDERS, 'modular', (registry) => addedFirst(registry, MODULAR_STAGES, modularStages)),

  bindDomain('InteractivelyFactoredPolynomial', [variable], (x, registry) =>
    InteractivelyFactoredPolynomial(integerStagesOf(registry), modularStagesOf(registry), x),
  ),
  bindDomain(
    'InteractivelyFactoredModularPolynomial',
    [Parameter.domain(FiniteFieldCategory), variable],
    (K, x, registry) => InteractivelyFactoredModularPolynomial(K, modularStagesOf(registry), x),
    'InteractivelyFactoredModularPolynomial(ZmodP(7))',
  ),

  bind(CAPABILITIES, 'factoring', factoring),
  bindOperation('factor', { reads: ['polynomial', ...STAGE_OPTIONS, ...COEFFICIENT_FIELDS] }, (registry, job) =>
    answerFactor(registry, job.text('polynomial'), factorOptions(job)),
  ),
];
