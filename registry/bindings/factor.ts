import { has } from '../../categories/category.ts';
import type { Dense, Factorization } from '../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { mapFactorization } from '../../categories/rings/unique-factorization-domain.ts';
import {
  InteractivelyFactoredModularPolynomial,
  InteractivelyFactoredPolynomial,
} from '../../domains/factored/interactively-factored.ts';
import { factoringCalls } from '../../domains/factored/plain-calls.ts';
import { modularFactorizer } from '../../domains/factored/stage.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { integerStages } from '../../packages/factor/integer/factor-integer.ts';
import { modularStages } from '../../packages/factor/modular/factor-modular.ts';
import { factoringInSeveralVariables } from '../../packages/factor/multivariate/capability.ts';
import { bind, type Binding, bindValue, part, parts, type Parts, type Slot } from '../binding.ts';
import { bindDomain, CAPABILITIES, type Capability, Parameter } from '../domain-constructor.ts';
import {
  FACTORIZERS,
  INTEGER_STAGES,
  MODULAR_STAGES,
  STAGE_ORDERS,
  type StageChoice,
  type StepwiseFactorizer,
} from '../slots/factor.ts';

/** The token of the factorizer. */
export const FACTORIZER = part(FACTORIZERS, 'stepwise');

/** The stages of one kind, and their order: a plugin's come first, since the built-in ones always have work to do. */
function stageBindings<S extends { readonly name: string }>(
  slot: Slot<S>,
  kind: string,
  builtin: readonly S[],
): Binding[] {
  const names = builtin.map(({ name }) => name);
  return [
    ...builtin.map((stage) => bindValue(slot, stage.name, stage)),
    bind(STAGE_ORDERS, kind, [parts(slot)], (stages) => [
      ...stages.names().filter((name) => !names.includes(name)),
      ...names,
    ]),
  ];
}

function chooser<S>(all: Parts<S>, order: readonly string[]): (choice?: StageChoice) => S[] {
  function chosen({ stages = order, without = [] }: StageChoice): S[] {
    for (const name of without) all.get(name);
    const names = stages.filter((name) => !without.includes(name));
    if (names.length === 0) throw new InvalidError('there must be at least one stage');
    return names.map((name) => all.get(name));
  }
  let usual: S[] | undefined;
  return (choice = {}) => (choice.stages || choice.without ? chosen(choice) : (usual ??= chosen({})));
}

/** Gives Z and the finite fields `polynomialFactors`, which Q and the polynomial rings over them inherit. */
function factoring(factorizer: StepwiseFactorizer): Capability {
  return (R) => {
    if (has(R, IntegerNumberSystem)) {
      const polynomialFactors = (f: Dense<unknown>, control?: Control): Factorization<Dense<unknown>> =>
        mapFactorization(factorizer.factor(f.map(R.toInteger), control), (g) => g.map(R.fromInteger));
      return { polynomialFactors, ...R };
    }
    if (!has(R, FiniteFieldCategory)) return undefined;
    const polynomialFactors = (f: Dense<unknown>, control?: Control): Factorization<Dense<unknown>> =>
      factoringCalls(modularFactorizer(R, factorizer.modularStages())).factor(f, control);
    return { polynomialFactors, ...R };
  };
}

const variable = Parameter.name('variable', 'x');

/** The stages of the factorizer, the domains that run them, and the capability that they give. */
export const bindings: readonly Binding[] = [
  ...stageBindings(INTEGER_STAGES, 'integer', integerStages),
  ...stageBindings(MODULAR_STAGES, 'modular', modularStages),
  bind(
    FACTORIZERS,
    'stepwise',
    [parts(INTEGER_STAGES), part(STAGE_ORDERS, 'integer'), parts(MODULAR_STAGES), part(STAGE_ORDERS, 'modular')],
    (overIntegers, integerOrder, overFiniteFields, modularOrder) => {
      const [integer, modular] = [chooser(overIntegers, integerOrder), chooser(overFiniteFields, modularOrder)];
      return {
        integerStages: integer,
        modularStages: modular,
        factor: (f, control) =>
          factoringCalls({ ring: Integer, stages: integer(), modularStages: modular() }).factor(f, control),
      };
    },
  ),
  bind(CAPABILITIES, 'factoring', [FACTORIZER], factoring),
  bindValue(CAPABILITIES, 'factoring in several variables', factoringInSeveralVariables),

  bindDomain('InteractivelyFactoredPolynomial', [variable], (x, registry) => {
    const factorizer = registry.get(FACTORIZERS, 'stepwise');
    return InteractivelyFactoredPolynomial(factorizer.integerStages(), factorizer.modularStages(), x);
  }),
  bindDomain(
    'InteractivelyFactoredModularPolynomial',
    [Parameter.domain(FiniteFieldCategory), variable],
    (K, x, registry) =>
      InteractivelyFactoredModularPolynomial(K, registry.get(FACTORIZERS, 'stepwise').modularStages(), x),
    'InteractivelyFactoredModularPolynomial(ZmodP(7))',
  ),
];
