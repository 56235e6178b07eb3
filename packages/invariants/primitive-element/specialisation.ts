import { denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { LinearGroup } from '../../../domains/groups/linear-group.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { SymmetricPolynomials } from '../../../domains/symmetric/symmetric-polynomials.ts';
import { cauchyModuli } from '../../../domains/triangular/cauchy-moduli.ts';
import {
  TriangularQuotient,
  type TriangularQuotientCategory,
} from '../../../domains/triangular/triangular-quotient.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { fromRootPowerSums } from '../../resultant/newton-identities.ts';
import { monicFromElementary, SymmetricBases } from '../../symmetric/symmetric-bases.ts';
import { indicator } from '../../triangular/components.ts';
import type { InvariantValues } from './invariant-values.ts';
import { noRootError, PrimitiveElement } from './primitive-element.ts';
import type { Degenerate } from './trace-system.ts';

/** What the specialisations at one polynomial's roots share. */
interface Roots<P, C> {
  /** The polynomials modulo the symmetric relations, which keeps every one to at most n! terms. */
  readonly algebra: TriangularQuotientCategory<P, C>;
  /** The value of the sum of all n! images of a polynomial. */
  trace(p: P): C;
  readonly control: Control | undefined;
}

/**
 * The values of the invariants of a group at the roots of a polynomial, which are never computed (Colin, section 3.5).
 * It starts from the symmetric group, and descends to a subgroup given the value of one primitive invariant. Each
 * descent multiplies an idempotent, which is 1 on the numberings of the roots that give these values and 0 on the rest.
 */
export class Specialisation<P, C> implements InvariantValues<P, C> {
  readonly degenerate = false;
  readonly field: Field<C>;
  readonly group: LinearGroup<C>;
  readonly #roots: Roots<P, C>;
  readonly #idempotent: P;

  private constructor(roots: Roots<P, C>, group: LinearGroup<C>, idempotent: P) {
    this.field = group.field;
    this.group = group;
    this.#roots = roots;
    this.#idempotent = idempotent;
  }

  /** The symmetric polynomials, where e1, …, en have the given values. The characteristic must be 0 or above n. */
  static ofRoots<P, C>(
    K: Field<C>,
    ring: PolynomialCategory<P, C>,
    elementary: readonly C[],
    control?: Control,
  ): Specialisation<P, C> {
    const { names } = ring.variables;
    if (elementary.length !== names.length) {
      throw new InvalidError(
        `${names.length} variables have ${names.length} elementary values, not ${elementary.length}`,
      );
    }
    const group = LinearGroup.ofPermutations(K, symmetricGroup(names.length));
    group.checkNonModular('a specialisation');
    checkLimit('terms', group.order, 'the number of terms modulo the symmetric relations', control?.limits);
    const bases = new SymmetricBases(SymmetricPolynomials(K, names.length), control);
    const algebra = TriangularQuotient(ring, cauchyModuli(ring, monicFromElementary(K, elementary), [...names.keys()]));
    const trace = (p: P): C => bases.specialiseByElementary(bases.ring.trace(ring.terms(p)), elementary);
    return new Specialisation({ algebra, trace, control }, group, ring.one);
  }

  /** The value of an invariant of the group. */
  readonly value = (invariant: P): C => {
    const { algebra } = this.#roots;
    this.group.checkInvariant(algebra.polynomials, invariant);
    return this.#mean(algebra.mul(algebra.reduce(invariant), this.#idempotent), this.group.order);
  };

  /** The resolvent of a primitive invariant of H relative to the group: monic, constant term first. */
  resolvent(H: LinearGroup<C>, theta: P): Dense<C> {
    return this.#powers(H, theta).resolvent;
  }

  /** The values of the invariants of H, for the numberings of the roots where its primitive invariant is `root`. */
  descend(H: LinearGroup<C>, theta: P, root: C): Specialisation<P, C> | Degenerate {
    const { field: K } = this;
    const { algebra } = this.#roots;
    const { powers, resolvent } = this.#powers(H, theta);
    if (!K.isZero(denseValue(K, resolvent, root))) throw noRootError(K, root);
    // Only this root has to be simple. The discriminant may vanish.
    const marks = indicator(K, resolvent, [K.neg(root), K.one]);
    if (marks) return new Specialisation(this.#roots, H, algebra.sum(marks.map((c, k) => algebra.scale(c, powers[k]))));
    const reason = `${K.format(root)} is a repeated root of the resolvent; choose another primitive invariant`;
    return { degenerate: true, reason };
  }

  #mean(p: P, count: bigint): C {
    return this.field.div(this.#roots.trace(p), this.field.fromInteger(count));
  }

  /** The idempotent times the powers of θ, whose traces are the power sums of the roots of the resolvent. */
  #powers(H: LinearGroup<C>, theta: P): { powers: P[]; resolvent: Dense<C> } {
    const { algebra, control } = this.#roots;
    const { length: index } = new PrimitiveElement(algebra.polynomials, this.group, H, theta, control).cosets;
    const powers = [this.#idempotent];
    while (powers.length <= index) {
      checkpoint(control, 'traces', powers.length, index);
      powers.push(algebra.mul(powers.at(-1)!, theta));
    }
    const sums = powers.map((power) => this.#mean(power, H.order));
    return { powers, resolvent: fromRootPowerSums(this.field, sums) };
  }
}
