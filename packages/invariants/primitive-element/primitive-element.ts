import { denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { LinearGroup } from '../../../domains/groups/linear-group.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import { determinant } from '../../../domains/matrices/determinant.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { leftCosets } from '../../groups/cosets.ts';
import { rootPowerSums } from '../../resultant/newton-identities.ts';
import { elementarySymmetric } from '../../symmetric/elementary.ts';
import { monicFromElementary } from '../../symmetric/symmetric-bases.ts';
import type { InvariantValues } from './invariant-values.ts';
import { type Degenerate, gramMatrix, numeratorFromTraces, type TraceMethod, traceSolver } from './trace-system.ts';

/** Writes invariants of the subgroup on the powers of the primitive invariant, with coefficients in a field. */
export interface PowerBasis<P, T> {
  readonly degenerate: false;
  /** Monic, constant term first. Specialised, it is the relative resolvent. */
  readonly minimalPolynomial: Dense<T>;
  /** The coefficients of 1, θ, …, θ^(e-1). */
  coordinates(p: P): T[];
  /** The value of `p` where θ takes the value `root`. */
  valueAt(p: P, root: T): T;
}

/** The error for a value that a primitive invariant cannot take. */
export const noRootError = <T>(F: Field<T>, value: T): InvalidError =>
  new InvalidError(`${F.format(value)} is no value of the primitive invariant: it is no root of its resolvent`);

/**
 * An invariant θ whose stabilizer in L is exactly H. It generates the invariants of H over the fractions of those of L,
 * and the trace form finds the coordinates (Colin, chapter 3). This holds in any characteristic.
 */
export class PrimitiveElement<P, C> {
  readonly ring: PolynomialCategory<P, C>;
  readonly group: LinearGroup<C>;
  readonly subgroup: LinearGroup<C>;
  readonly theta: P;
  /** One element of L in each left coset of H, the identity first. */
  readonly cosets: readonly Permutation[];
  /** The images of θ under those. */
  readonly conjugates: readonly P[];
  readonly #control: Control | undefined;
  #minimalPolynomial: Dense<P> | undefined;

  constructor(ring: PolynomialCategory<P, C>, L: LinearGroup<C>, H: LinearGroup<C>, theta: P, control?: Control) {
    this.cosets = leftCosets(L.permutations, L.embed(H), control?.limits);
    H.checkInvariant(ring, theta);
    this.conjugates = this.cosets.map((g) => L.act(ring, g, theta));
    const fixing = this.cosets.find((_, i) => i > 0 && ring.equals(this.conjugates[i], theta));
    if (fixing)
      throw new InvalidError(`the invariant is not primitive: ${L.format(fixing)} fixes it, outside the subgroup`);
    this.ring = ring;
    this.group = L;
    this.subgroup = H;
    this.theta = theta;
    this.#control = control;
  }

  /** The sum of the conjugates of an invariant of H: an invariant of L. */
  trace(p: P): P {
    this.subgroup.checkInvariant(this.ring, p);
    return this.ring.sum(this.cosets.map((g) => this.group.act(this.ring, g, p)));
  }

  /** The trace of the product, a symmetric form that is not degenerate (Proposition 3.5). */
  traceForm(p: P, q: P): P {
    return this.trace(this.ring.mul(p, q));
  }

  /** The product of the y - conjugate, constant term first. Its coefficients are invariants of L. */
  minimalPolynomial(): Dense<P> {
    this.#minimalPolynomial ??= monicFromElementary(
      this.ring,
      elementarySymmetric(this.ring, this.conjugates, this.#control),
    );
    return this.#minimalPolynomial;
  }

  /** `denominator · p = Σ numerators[k] θ^k`, all invariants of L. The denominator is the discriminant (Remark 3.11). */
  express(p: P): { readonly numerators: P[]; readonly denominator: P } {
    const { ring } = this;
    const gram = gramMatrix(rootPowerSums(ring, this.minimalPolynomial(), 2 * this.cosets.length - 2));
    const traces = this.traces(p);
    return {
      numerators: gram.map((_, k) => determinant(ring, gram.with(k, traces))),
      denominator: determinant(ring, gram),
    };
  }

  /** The N with `p = N(θ) / R'(θ)`, for R the minimal polynomial. It takes no division, and is far smaller than `express`. */
  overDerivative(p: P): P[] {
    return numeratorFromTraces(this.ring, this.minimalPolynomial(), this.traces(p));
  }

  /**
   * The basis of powers once the invariants of L are replaced by their values, generic or special. The replacement
   * comes before the linear algebra, so that no generic expression is computed for special values (section 3.5).
   */
  over<T>({ field: F, value }: InvariantValues<P, T>, method: TraceMethod = 'system'): PowerBasis<P, T> | Degenerate {
    const minimalPolynomial = this.minimalPolynomial().map((c) => value(c));
    const solver = traceSolver(F, rootPowerSums(F, minimalPolynomial, 2 * this.cosets.length - 2), method);
    if (solver.degenerate) return solver;
    const coordinates = (p: P): T[] => solver.solve(this.traces(p).map((trace) => value(trace)));
    return {
      degenerate: false,
      minimalPolynomial,
      coordinates,
      valueAt(p, root) {
        if (F.isZero(denseValue(F, minimalPolynomial, root))) return denseValue(F, coordinates(p), root);
        throw noRootError(F, root);
      },
    };
  }

  /** The traces of p, p θ, …, p θ^(e-1), for e the index of H. */
  traces(p: P): P[] {
    return this.cosets.map((_, k) => {
      checkpoint(this.#control, 'traces', k, this.cosets.length);
      if (k > 0) p = this.ring.mul(p, this.theta);
      return this.trace(p);
    });
  }
}
