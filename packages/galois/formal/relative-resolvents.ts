import { denseDivision } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd, densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { Invariant } from '../../groups/invariant.ts';
import type { LinearForm } from '../../groups/linear-forms.ts';
import { UNTRANSFORMED } from '../tschirnhaus.ts';
import { equationOf } from './equation.ts';
import { InclusionTests, type Resolved } from './inclusion-tests.ts';
import { byPrimitiveElements } from './specialisation/primitive-elements.ts';
import { ConjugateInvariants } from './witnesses.ts';

/** The descent by hand: a group that holds the Galois group, under a numbering of the roots that stays unknown. */
export interface RelativeResolvents<C> {
  readonly group: PermutationGroup;
  /** The resolvent relative to `group`. An invariant that `group` fixes gives y minus its value. */
  resolvent(invariant: Invariant): Dense<C>;
  /** Goes down to the stabilizer of an invariant, given a simple root of its resolvent. */
  descend(invariant: Invariant, root: C): RelativeResolvents<C>;
  /**
   * The diagonal step, given a factor of a separable resolvent whose roots are the values on the orbit of the invariant
   * under `subgroup`. It goes down to the stabilizer of that orbit, which holds `subgroup` (Colin, Theorem 9.7).
   */
  descendDiagonally(invariant: Invariant, factor: Dense<C>, subgroup: PermutationGroup): RelativeResolvents<C>;
}

function conjugatesUnder(L: PermutationGroup, invariant: Invariant, control?: Control): ConjugateInvariants {
  const fits = (form: LinearForm): boolean =>
    form.length === L.degree && form.some((c) => c !== 0) && form.every((c) => c === 0 || c * c === 1);
  if (invariant.terms.length === 0 || !invariant.terms.every((forms) => forms.length > 0 && forms.every(fits))) {
    throw new InvalidError(
      `an invariant must be a sum of products of linear forms, each ${L.degree} coefficients among -1, 0 and 1`,
    );
  }
  const conjugates = new ConjugateInvariants(L, invariant, control?.limits);
  checkLimit('resolventDegree', conjugates.degree, 'the degree of the resolvent', control?.limits);
  return conjugates;
}

function within<C>(tests: InclusionTests<C>): RelativeResolvents<C> {
  const { equation, group, oracle } = tests;
  const { field: K, control } = equation;
  function relative(invariant: Invariant): Resolved<C> {
    const conjugates = conjugatesUnder(group, invariant, control);
    const theta = { invariant, cosets: conjugates.cosets, transformation: UNTRANSFORMED };
    return { conjugates, theta, resolvent: oracle.resolvent(theta) };
  }
  function below(found: Resolved<C>, orbit: readonly number[], factor: Dense<C>): RelativeResolvents<C> | undefined {
    const { quotient, remainder } = denseDivision(K, found.resolvent, factor);
    if (remainder.length > 0 || denseGcd(K, quotient, factor).length > 1) return undefined;
    const stabilizer = { group: found.conjugates.stabilizer(orbit), embedding: identity(group.degree) };
    const smaller = tests.restricted(found, stabilizer, orbit, factor);
    return smaller && within(new InclusionTests(equation, stabilizer.group, smaller));
  }
  return {
    group,
    resolvent: (invariant) => relative(invariant).resolvent,
    descend(invariant, root) {
      const next = below(relative(invariant), [0], [K.neg(root), K.one]);
      if (!next) throw new InvalidError(`${K.format(root)} is not a simple root of the resolvent`);
      return next;
    },
    descendDiagonally(invariant, factor, subgroup) {
      if (!subgroup.isSubgroupOf(group)) throw new InvalidError(`${subgroup} is not a subgroup of ${group}`);
      const found = relative(invariant);
      if (!isSquareFree(K, found.resolvent)) throw new InvalidError('a diagonal step needs a separable resolvent');
      const orbit = found.conjugates.orbitsOf(subgroup).find((numbers) => numbers.includes(0))!;
      const next = orbit.length === factor.length - 1 && below(found, orbit, densePrimitivePart(K, factor));
      if (next) return next;
      throw new InvalidError(
        `this is no factor of the resolvent whose roots are an orbit of ${orbit.length} conjugates`,
      );
    },
  };
}

/** Resolvents relative to S_n, and then to any group found below it, for a monic square-free `f` without denominators. */
export function relativeResolvents<C>(K: Field<C>, f: Dense<C>, control?: Control): RelativeResolvents<C> {
  const equation = equationOf(K, f, control);
  if (!K.isOne(equation.scale) || equation.degree !== f.length - 1) {
    throw new InvalidError('the polynomial must be square-free, and have no denominators once it is made monic');
  }
  return within(new InclusionTests(equation, symmetricGroup(equation.degree), byPrimitiveElements(equation)));
}
