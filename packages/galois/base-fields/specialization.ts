import type { Term } from '../../../categories/polynomials/monomials.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { conjugate, type Permutation } from '../../../domains/groups/permutation.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { monomialValues } from '../../factor/multivariate/terms.ts';
import type { DescentControl } from '../context.ts';
import { FrobeniusTypes } from '../frobenius.ts';
import type { LocalGround } from '../grounds/local-ground.ts';
import type { Algebraic } from '../grounds/number-field.ts';
import { LocalFactor } from '../local-factor.ts';
import type { Descended } from '../product-descent.ts';
import { type Completion, completionFor } from '../roots/completion.ts';

/** A polynomial in the parameters, over a number field. */
export type Parametric = readonly Term<Algebraic>[];

/** The value of a polynomial at a point of any ring, into which `image` takes its coefficients. */
function valueAt<T>(R: CommutativeRing<T>, c: Parametric, point: readonly T[], image: (c: Algebraic) => T): T {
  const valueOf = monomialValues(R, point, [...point.keys()]);
  return R.sum(c.map(({ coefficient, exponents }) => R.mul(image(coefficient), valueOf(exponents))));
}

/**
 * A polynomial with parameters, near an integer point at which it keeps its degree and has distinct roots. Its roots are
 * numbered by their residues there, at a prime that keeps them apart. Every group that is found near the point, or modulo
 * the prime, is so made to act on the same roots.
 */
export class Specialization {
  readonly ground: LocalGround<Algebraic>;
  readonly polynomial: Dense<Parametric>;
  readonly point: readonly bigint[];
  /** The polynomial at the point. */
  readonly fibre: Dense<Algebraic>;
  readonly #control: DescentControl | undefined;
  #completion: Completion<Algebraic> | undefined;

  /** The coefficients of `f` must lie in Z[a]. */
  constructor(
    ground: LocalGround<Algebraic>,
    f: Dense<Parametric>,
    point: readonly bigint[],
    control?: DescentControl,
  ) {
    [this.ground, this.polynomial, this.point, this.#control] = [ground, f, point, control];
    this.fibre = this.fibreAt(point);
  }

  /** Whether the point is seen to be as it must. */
  get isRegular(): boolean {
    return [0, 1, 2].some((place) => this.ground.frobeniusType(this.fibre, place));
  }

  /** The completion at the prime. */
  get completion(): Completion<Algebraic> {
    return (this.#completion ??= completionFor(
      this.ground,
      [new FrobeniusTypes(this.ground, this.fibre)],
      this.#control,
    ));
  }

  /** The residue field of the prime. */
  get residueField(): FiniteFieldCategory<unknown> {
    return this.completion.place.residueField;
  }

  /** The polynomial at another point. */
  fibreAt(point: readonly bigint[]): Dense<Algebraic> {
    const { ring } = this.ground;
    return this.polynomial.map((c) => valueAt(ring, c, point.map(ring.fromInteger), (a) => a));
  }

  /** The roots of a fibre at a point that is congruent to this one, times its leading coefficient. */
  rootsOf(fibre: Dense<Algebraic>): LocalFactor<Algebraic> {
    return new LocalFactor(
      this.ground,
      { polynomial: fibre, scale: fibre.at(-1)! },
      () => this.completion,
      this.#control,
    );
  }

  /** A polynomial in the parameters, modulo the prime, on the line of the points `point + s·direction`. */
  onLine(c: Parametric, direction: readonly bigint[]): Dense<unknown> {
    const R = UnivariatePolynomial(this.residueField, 's');
    const line = this.point.map((a, v) => R.fromCoefficients([a, direction[v]].map(R.base.fromInteger)));
    return valueAt(R, c, line, (a) => R.embed(this.completion.place.residue(a)));
  }

  /** The generators of a group, on the numbered roots. Its own roots must have residues in the same field. */
  generatorsOf({ named, parts }: Descended<Pick<LocalFactor<unknown>, 'residues'>>): Permutation[] {
    const numbers = new Map(this.rootsOf(this.fibre).residues.map((r, i) => [String(r), i]));
    const renaming = parts.flatMap(({ factor: { residues }, order }) =>
      order.map((i) => numbers.get(String(residues[i]))!),
    );
    return named.group.generators.map((g) => conjugate(g, renaming));
  }
}
