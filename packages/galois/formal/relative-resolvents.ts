import { denseDerivative, denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { Orbit } from '../../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { Invariant } from '../../groups/invariant.ts';
import { FormProducts, type FormSum, type LinearForm, onSums } from '../../groups/linear-forms.ts';
import { UNTRANSFORMED } from '../tschirnhaus.ts';
import { type Equation, equationOf } from './equation.ts';
import { byPrimitiveElements } from './specialisation/primitive-elements.ts';
import type { RelativeInvariant, ResolventOracle } from './specialisation/resolvent-oracle.ts';

/** The direct descent by hand: a group that holds the Galois group, under a numbering of the roots that stays unknown. */
export interface RelativeResolvents<C> {
  readonly group: PermutationGroup;
  /** The resolvent relative to `group`. An invariant that `group` fixes gives y minus its value. */
  resolvent(invariant: Invariant): Dense<C>;
  /** Goes down to the stabilizer of an invariant, given a simple root of its resolvent. */
  descend(invariant: Invariant, root: C): RelativeResolvents<C>;
}

function conjugatesUnder(L: PermutationGroup, { terms }: Invariant, control?: Control): Orbit<FormSum> {
  const fits = (form: LinearForm): boolean =>
    form.length === L.degree && form.some((c) => c !== 0) && form.every((c) => c === 0 || c * c === 1);
  if (terms.length === 0 || !terms.every((forms) => forms.length > 0 && forms.every(fits))) {
    throw new InvalidError(
      `an invariant must be a sum of products of linear forms, each ${L.degree} coefficients among -1, 0 and 1`,
    );
  }
  const products = new FormProducts();
  const sum = terms.map((forms) => ({ coefficient: 1n, product: products.product(forms) }));
  return Orbit.of(L, sum, onSums(products), control?.limits);
}

function within<C>(equation: Equation<C>, group: PermutationGroup, oracle: ResolventOracle<C>): RelativeResolvents<C> {
  const { field: K, control } = equation;
  function relative(invariant: Invariant): RelativeInvariant & { orbit: Orbit<FormSum> } {
    const orbit = conjugatesUnder(group, invariant, control);
    checkLimit('resolventDegree', orbit.size, 'the degree of the resolvent', control?.limits);
    const cosets = orbit.values.map((_, i) => orbit.representative(i));
    return { invariant, cosets, transformation: UNTRANSFORMED, orbit };
  }
  return {
    group,
    resolvent: (invariant) => oracle.resolvent(relative(invariant)),
    descend(invariant, root) {
      const theta = relative(invariant);
      const resolvent = oracle.resolvent(theta);
      if (!K.isZero(denseValue(K, resolvent, root)) || K.isZero(denseValue(K, denseDerivative(K, resolvent), root))) {
        throw new InvalidError(`${K.format(root)} is not a simple root of the resolvent`);
      }
      const subgroup = { group: theta.orbit.stabilizer(), embedding: identity(group.degree) };
      return within(equation, subgroup.group, oracle.restricted({ ...theta, resolvent, root, subgroup }));
    },
  };
}

/** Resolvents relative to S_n, and then to any group found below it, for a monic square-free `f` without denominators. */
export function relativeResolvents<C>(K: Field<C>, f: Dense<C>, control?: Control): RelativeResolvents<C> {
  const equation = equationOf(K, f, control);
  if (!K.isOne(equation.scale) || equation.degree !== f.length - 1) {
    throw new InvalidError('the polynomial must be square-free, and have no denominators once it is made monic');
  }
  return within(equation, symmetricGroup(equation.degree), byPrimitiveElements(equation));
}
