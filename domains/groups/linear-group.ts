import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { permuteExponents } from '../../categories/polynomials/terms.ts';
import type { Field } from '../../categories/rings/field.ts';
import { KeyedNumbering, searchOrbit } from '../../foundation/combinatorics/orbit-search.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import { determinant } from '../matrices/determinant.ts';
import { type Matrix, matrixTimesVector, scalarMatrix, squareSize, transpose } from '../matrices/matrix.ts';
import { formatPermutation } from './cycle-notation.ts';
import { checkFiniteOrders, formatMatrix } from './finiteness.ts';
import { PermutationGroup } from './permutation-group.ts';
import type { Permutation } from './permutation.ts';

/**
 * A finite group of linear substitutions of n variables. It permutes the finitely many linear forms to which it sends
 * the variables, and its elements are those permutations: orders, subgroups and cosets are then questions about a
 * permutation group. Row i of an element's matrix is the image of variable i, so that it sends p(x) to p(Ax).
 */
export class LinearGroup<C> {
  readonly field: Field<C>;
  readonly dimension: number;
  /** The coefficients of the forms. The variables come first. */
  readonly forms: Matrix<C>;
  readonly permutations: PermutationGroup;

  private constructor(field: Field<C>, forms: Matrix<C>, permutations: PermutationGroup) {
    this.field = field;
    this.dimension = forms[0].length;
    this.forms = forms;
    this.permutations = permutations;
  }

  /** The group that permutes the variables as `G` does its points. */
  static ofPermutations<C>(K: Field<C>, G: PermutationGroup): LinearGroup<C> {
    return new LinearGroup(K, scalarMatrix(K, G.degree, K.one), G);
  }

  /** The group that some matrices generate. The number of its forms is subject to the limit `variables`. */
  static ofMatrices<C>(K: Field<C>, generators: readonly Matrix<C>[], limits?: Partial<Limits>): LinearGroup<C> {
    const n = generators[0]?.length ?? 0;
    if (n === 0) throw new InvalidError('a matrix group needs a generator with at least one row');
    for (const A of generators) {
      if (squareSize(A, 'a matrix group') !== n) throw new InvalidError('the matrices must all have one size');
      if (K.isZero(determinant(K, A))) throw new InvalidError(`the matrix ${formatMatrix(K, A)} has no inverse`);
    }
    const [first, ...others] = scalarMatrix(K, n, K.one);
    const orbit = new KeyedNumbering(first, (form) => formKey(K, form));
    for (const variable of others) orbit.numberOf(variable);
    const substitutions = generators.map((A) => transpose(A));
    const substitute = (A: Matrix<C>, form: readonly C[]): readonly C[] => matrixTimesVector(K, A, form);
    const moves = searchOrbit(orbit, substitutions, substitute, (i) => {
      // Signed permutations have closed by now, and need no test.
      if (i === 2 * n) checkFiniteOrders(K, generators);
      checkLimit('variables', i + 1, 'the group is infinite or large: the number of images of the variables', limits);
      return true;
    });
    return new LinearGroup(K, orbit.values, new PermutationGroup(orbit.values.length, moves));
  }

  /** The number of elements. */
  get order(): bigint {
    return this.permutations.order;
  }

  /** Generators, as permutations of the forms. */
  get generators(): readonly Permutation[] {
    return this.permutations.generators;
  }

  /** Whether its forms are the variables alone, so that `permutations` is the group itself. */
  get permutesVariables(): boolean {
    return this.forms.length === this.dimension;
  }

  /** The matrix of an element: row i is the image of variable i. */
  matrix(g: Permutation): Matrix<C> {
    return g.slice(0, this.dimension).map((image) => this.forms[image]);
  }

  /** An element in cycle notation if the group permutes the variables, else as its matrix. */
  format(g: Permutation): string {
    return this.permutesVariables ? formatPermutation(g) : formatMatrix(this.field, this.matrix(g));
  }

  /** The subgroup with the elements of `H`, on the same forms. */
  subgroup(H: PermutationGroup): LinearGroup<C> {
    if (!H.isSubgroupOf(this.permutations)) throw new InvalidError(`${H} is not a subgroup of ${this.permutations}`);
    return new LinearGroup(this.field, this.forms, H);
  }

  /** The elements of a subgroup that was built on its own, as permutations of this group's forms. */
  embed(H: LinearGroup<C>): PermutationGroup {
    if (H.dimension !== this.dimension) {
      throw new InvalidError(`a group on ${H.dimension} variables is no subgroup of one on ${this.dimension}`);
    }
    const K = this.field;
    const numbers = new Map(this.forms.map((form, i) => [formKey(K, form), i]));
    const generators = H.generators.map((h) => {
      const A = transpose(H.matrix(h));
      const moves = this.forms.map((form) => numbers.get(formKey(K, matrixTimesVector(K, A, form))) ?? -1);
      if (moves.includes(-1) || !this.permutations.contains(moves)) {
        throw new InvalidError(`the smaller group is no subgroup: ${H.format(h)} is not in the larger one`);
      }
      return moves;
    });
    return new PermutationGroup(this.forms.length, generators, H.order);
  }

  /** The image of a polynomial. Variables of the ring past the dimension stay. */
  act<P>(ring: PolynomialCategory<P, C>, g: Permutation, p: P): P {
    const { field: K, dimension: n } = this;
    const { names } = ring.variables;
    if (names.length < n) throw new InvalidError(`the group acts on ${n} variables, and the ring has ${names.length}`);
    if (this.permutesVariables) return ring.permute(p, g);
    const rows = this.matrix(g);
    const supports = rows.map((row) => [...row.keys()].filter((v) => !K.isZero(row[v])));
    if (supports.some((support) => support.length > 1)) {
      const form = (i: number): P => ring.sum(supports[i].map((v) => ring.scale(rows[i][v], ring.variable(v))));
      return ring.substitute(
        p,
        names.map((_, i) => (i < n ? form(i) : ring.variable(i))),
      );
    }
    const images = supports.flat();
    const scaled = [...images.keys()].filter((i) => !K.isOne(rows[i][images[i]]));
    return ring.fromTerms(
      ring.terms(p).map(({ coefficient, exponents }) => ({
        coefficient: scaled.reduce((c, i) => K.mul(c, K.pow(rows[i][images[i]], exponents[i])), coefficient),
        exponents: permuteExponents(exponents, images),
      })),
    );
  }

  /** A generator that changes `p`, or `undefined` when `p` is invariant. */
  moving<P>(ring: PolynomialCategory<P, C>, p: P): Permutation | undefined {
    return this.generators.find((g) => !ring.equals(this.act(ring, g, p), p));
  }

  /** Refuses a polynomial that is not invariant, and shows an element that changes it. */
  checkInvariant<P>(ring: PolynomialCategory<P, C>, p: P): void {
    const g = this.moving(ring, p);
    if (g) throw new InvalidError(`the polynomial is not invariant: ${this.format(g)} changes it`);
  }

  /** Refuses a characteristic that divides the order. `user` names what has to divide by it. */
  checkNonModular(user: string): void {
    const p = this.field.characteristic;
    if (p === 0n || this.order % p !== 0n) return;
    throw new UnsupportedError(
      `${user} divides by the order ${this.order} of the group, which is 0 in characteristic ${p}; ` +
        'the domains SymmetricPolynomials and InvariantPolynomials work in any characteristic',
    );
  }

  /** The Reynolds operator: the mean of the images of `p`, summed level by level up the stabilizer chain. */
  reynolds<P>(ring: PolynomialCategory<P, C>, p: P): P {
    this.checkNonModular('the Reynolds operator');
    const total = this.permutations.chain.levels.reduceRight(
      (below, { orbit, transversal }) =>
        orbit.length === 1 ? below : ring.sum(orbit.map((q) => this.act(ring, transversal[q], below))),
      p,
    );
    return ring.scale(this.field.inverse(this.field.fromInteger(this.order)), total);
  }
}

const formKey = <C>(K: Field<C>, form: readonly C[]): string =>
  form.map((c) => (K.isZero(c) ? '' : K.format(c))).join();
