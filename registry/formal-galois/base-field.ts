import { UnsupportedError } from '../../categories/foundation/errors.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { Field } from '../../categories/rings/field.ts';
import { ExtensionField } from '../../domains/extensions/simple-algebraic-extension.ts';
import { coefficientsIn } from '../../packages/parsing/read.ts';
import type { Registry } from '../core/registry.ts';
import type { GaloisProblem } from '../galois/slots.ts';

/** The field of a problem, able to factor: Q or Q(t), extended by a root of `field` if there is one. */
function baseField(registry: Registry, { polynomial: { parameters }, field, options }: GaloisProblem): Field<unknown> {
  if (parameters.length > 1) {
    throw new UnsupportedError(
      `the base field may have one parameter, not ${parameters.join(', ')}; put numbers for the others`,
    );
  }
  const K = registry.domain(parameters.length === 0 ? 'Rational' : `RationalFunction(Integer, [${parameters}])`, Field);
  return field ? registry.equip(ExtensionField(K, coefficientsIn(K, field.unknown, field, options), field.unknown)) : K;
}

/** The base field of a problem, and its polynomial over it. */
export function overBaseField(registry: Registry, problem: GaloisProblem): [K: Field<unknown>, f: Dense<unknown>] {
  const { polynomial, options } = problem;
  const K = baseField(registry, problem);
  return [K, coefficientsIn(K, polynomial.unknown, polynomial, options)];
}
