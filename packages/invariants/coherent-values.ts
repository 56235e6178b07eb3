import { matrixCharacteristicPolynomial } from '../../domains/matrices/characteristic-polynomial.ts';
import type { Matrix } from '../../domains/matrices/matrix.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import type { HironakaDecomposition } from './hironaka.ts';

/**
 * The invariant ring once the primary invariants have values. Values of the secondary invariants are coherent, that is
 * taken at one and the same point, exactly when they satisfy the specialised syzygies (Colin, Theorem 4.14).
 */
export class SpecialisedInvariants<P, C> {
  readonly #decomposition: HironakaDecomposition<P, C>;
  readonly #primaryValues: readonly C[];
  /** Row j of matrix i holds the coordinates of s_i s_j. */
  readonly #multiplications: readonly Matrix<C>[];

  constructor(decomposition: HironakaDecomposition<P, C>, primaryValues: readonly C[]) {
    const { invariants, coefficientRing } = decomposition;
    checkCount(primaryValues, invariants.primary.length, 'primary');
    this.#decomposition = decomposition;
    this.#primaryValues = primaryValues;
    this.#multiplications = invariants.secondary.map((_, i, all) =>
      all.map((_, j) => decomposition.product(i, j).map((A) => coefficientRing.evaluate(A, primaryValues))),
    );
  }

  /** Whether these values of s1 = 1, s2, … belong to one point. */
  isCoherent(secondaryValues: readonly C[]): boolean {
    checkCount(secondaryValues, this.#multiplications.length, 'secondary');
    return this.#decomposition.invariants.group.field.isOne(secondaryValues[0]) && this.#satisfies(secondaryValues);
  }

  /**
   * All the coherent values that lie in the field, which must be able to factor. Each secondary invariant is given the
   * roots of its own polynomial in turn, and a syzygy is tested as soon as all its values are there (Remark 4.15).
   */
  coherentValues(control?: Control): C[][] {
    const K = this.#decomposition.invariants.group.field;
    const { polynomialFactors } = K;
    if (!polynomialFactors) throw new UnsupportedError(`${K.name} cannot factor; take the field from a registry`);
    let starts: C[][] = [[]];
    for (const [i, matrix] of this.#multiplications.entries()) {
      checkpoint(control, 'coherent values', i, this.#multiplications.length);
      const { factors } = polynomialFactors(matrixCharacteristicPolynomial(K, matrix));
      const roots = factors.flatMap(({ factor }) => (factor.length === 2 ? [K.neg(K.div(factor[0], factor[1]))] : []));
      starts = starts
        .flatMap((start) => roots.map((root) => [...start, root]))
        .filter((values) => this.#satisfies(values));
    }
    return starts;
  }

  /** The value of any invariant at the point with these values of the secondary ones. */
  value(f: P, secondaryValues: readonly C[]): C {
    if (!this.isCoherent(secondaryValues))
      throw new InvalidError('the values of the secondary invariants break a syzygy');
    const { coefficientRing: A } = this.#decomposition;
    const coordinates = this.#decomposition.coordinates(f).map((c) => A.evaluate(c, this.#primaryValues));
    return A.base.dot(coordinates, secondaryValues);
  }

  /** Tests the syzygies that involve only the first secondary invariants, whose values are given. */
  #satisfies(values: readonly C[]): boolean {
    const K = this.#decomposition.invariants.group.field;
    return values.every((a, i) =>
      values.slice(0, i + 1).every((b, j) => {
        const row = this.#multiplications[i][j];
        return (
          row.slice(values.length).some((c) => !K.isZero(c)) ||
          K.equals(K.dot(values, row.slice(0, values.length)), K.mul(a, b))
        );
      }),
    );
  }
}

function checkCount(values: readonly unknown[], count: number, kind: string): void {
  if (values.length !== count)
    throw new InvalidError(`there are ${count} ${kind} invariants, and ${values.length} values`);
}
