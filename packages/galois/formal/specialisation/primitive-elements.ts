// Relative resolvents through a chain of primitive elements (Colin, sections 8.2, 8.3 and 9.2).
//
// Let Ψ be a primitive invariant of L relative to M, whose value ψ is a simple root of its resolvent R. By Lagrange's
// formula an invariant P of L has the value of Σ σP Π (ψ - τΨ) / R'(ψ), over the cosets σ of L in M and the τ ≠ σ.
// That is an invariant of M, and so on up to a group whose invariants a deformation specialises.
//
// In a direct step Ψ is the invariant Θ whose resolvent was factored. In a diagonal one it is the sum of q(σΘ) over an
// orbit of L, for a polynomial q, and ψ comes from the power sums of a factor. R is then never computed.
import { denseValue } from '../../../../categories/polynomials/dense-arithmetic.ts';
import { isSquareFree } from '../../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../../categories/rings/commutative-ring.ts';
import { compose, identity, type Permutation, sideBySide } from '../../../../domains/groups/permutation.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { Invariant } from '../../../groups/invariant.ts';
import { rootPowerSums } from '../../../resultant/newton-identities.ts';
import { formalSchedule, type Transformation, TschirnhausSearch } from '../../tschirnhaus.ts';
import type { Equation } from '../equation.ts';
import { ConjugateTable } from './conjugate-table.ts';
import { Deformation, degreesIn, type DeformedRoots, symmetricFamily } from './deformation.ts';
import type { AtPlace } from './places.ts';
import {
  type OrbitFactor,
  recoverResolvent,
  type RelativeInvariant,
  type ResolventOracle,
} from './resolvent-oracle.ts';

/** Lagrange's formula has a term for each coset in the product of the symmetric groups. This many take up to minutes. */
export const MOST_COSETS = 4000;

/** One step down: Ψ is the sum of q(σΘ) over the `orbit`, and has the given value. */
interface Level<C> {
  readonly theta: Omit<RelativeInvariant, 'cosets'>;
  readonly orbit: readonly Permutation[];
  readonly q: Transformation;
  readonly value: C;
  readonly cosets: readonly Permutation[];
  readonly embedding: Permutation;
}

/** The greatest degree of the transformed invariant in any one variable. */
export function partialDegree({ invariant, transformation }: Omit<RelativeInvariant, 'cosets'>): number {
  return degreesIn(invariant, 0, invariant.terms[0][0].length)[0] * (transformation.length - 1);
}

/** For each factor, the product of all the others. */
function cofactors<T>(S: CommutativeRing<T>, factors: readonly T[], start: T): T[] {
  const before = [start];
  for (const factor of factors.slice(0, -1)) before.push(S.mul(before.at(-1)!, factor));
  for (let after = S.one, i = factors.length - 1; i > 0; i--) {
    after = S.mul(after, factors[i]);
    before[i - 1] = S.mul(before[i - 1], after);
  }
  return before;
}

/** The same level on `n` points, of which its own start at `offset`. */
function shifted<C>(level: Level<C>, offset: number, n: number): Level<C> {
  const [before, after] = [identity(offset), identity(n - offset - level.embedding.length)];
  const move = (g: Permutation): Permutation => sideBySide([before, g, after]);
  const pad = (form: readonly number[]): number[] => [...before.map(() => 0), ...form, ...after.map(() => 0)];
  const invariant = new Invariant(level.theta.invariant.terms.map((forms) => forms.map(pad)));
  const [orbit, cosets] = [level.orbit.map(move), level.cosets.map(move)];
  return { ...level, theta: { ...level.theta, invariant }, orbit, cosets, embedding: move(level.embedding) };
}

/** Specialises the invariants of the last group of a chain. The first is the product of the groups of the families. */
export class PrimitiveElements<C> implements ResolventOracle<C> {
  readonly #equation: Equation<C>;
  readonly #families: readonly DeformedRoots<C>[];
  readonly #chain: readonly Level<C>[];

  constructor(equation: Equation<C>, families: readonly DeformedRoots<C>[], chain: readonly Level<C>[] = []) {
    [this.#equation, this.#families, this.#chain] = [equation, families, chain];
  }

  get #size(): number {
    return this.#families.reduce((sum, { size }) => sum + size, 0);
  }

  /** The oracle for the direct product of two groups, on the roots of two factors of `equation`. */
  times(other: PrimitiveElements<C>, equation: Equation<C>): PrimitiveElements<C> {
    const n = this.#size + other.#size;
    return new PrimitiveElements(
      equation,
      [...this.#families, ...other.#families],
      [
        ...this.#chain.map((level) => shifted(level, 0, n)),
        ...other.#chain.map((level) => shifted(level, this.#size, n)),
      ],
    );
  }

  resolventAt(theta: RelativeInvariant<C>): AtPlace<C, Dense<unknown>> {
    const multipleAt = this.#multipleAt(theta);
    return (place) => {
      const multiple = multipleAt(place);
      const inverse = multiple && place.field.recip(multiple.at(-1));
      return inverse === undefined ? undefined : multiple!.map((c) => place.field.mul(c, inverse));
    };
  }

  resolvent(theta: RelativeInvariant<C>): Dense<C> {
    return recoverResolvent(this.#equation, theta, this.resolventAt(theta));
  }

  restricted(step: OrbitFactor<C>): PrimitiveElements<C> | undefined {
    const { field: K, control } = this.#equation;
    const { theta, orbit, factor, stabilizer } = step;
    const cosets = step.cosets();
    // The power sums of an orbit tell it from the other sets of values, and so does nearly every combination of them.
    const search = new TschirnhausSearch([orbit.length + 1], formalSchedule(control?.seed), control);
    const found = search.find(([q]) => {
      const value = K.dot(q.map(K.fromInteger), rootPowerSums(K, factor, q.length - 1));
      const level = { theta, orbit, q, value, cosets, embedding: stabilizer.embedding };
      const verdict = orbit.length === 1 ? 'fits' : this.#verdict(level, step);
      return verdict === 'multiple' ? undefined : verdict === 'fits' && level;
    });
    return found ? new PrimitiveElements(this.#equation, this.#families, [...this.#chain, found]) : undefined;
  }

  /**
   * Whether the value is a simple root of the resolvent of Ψ, at whose coset the orbit gives the factor. One place where
   * the conjugates of Θ have distinct values decides, since there a factor is a set of them.
   */
  #verdict(level: Level<C>, { resolvent, factor }: OrbitFactor<C>): 'fits' | 'differs' | 'multiple' {
    const { theta, orbit, embedding, cosets } = level;
    const below = new PrimitiveElements(this.#equation, this.#families, [
      ...this.#chain,
      { ...level, embedding: identity(embedding.length) },
    ]);
    const [multipleAt, aboveAt] = [
      below.#multipleAt({ ...theta, cosets: orbit }, level.q),
      this.#multipleAt({ ...theta, cosets: cosets.slice(0, 0) }),
    ];
    return this.#equation.resolventPlaces.ask((place) => {
      const { field: F, image } = place;
      const multiple = isSquareFree(F, resolvent.map(image)) ? multipleAt(place) : undefined;
      if (!multiple) return undefined;
      // With w(σ) = Π (ψ - τΨ), the sum of the w(σ) (ψ - σΨ) is a multiple of R(ψ), and that of the w(σ) is R'(ψ).
      const [psi, slope] = [multiple.pop(), multiple.at(-1)];
      if (!F.equals(psi, F.mul(slope, image(level.value)))) return 'differs';
      if (F.isZero(slope)) return F.isZero(aboveAt(place)![0]) ? undefined : 'multiple';
      return factor.every((c, k) => F.equals(F.mul(slope, image(c)), multiple[k])) ? 'fits' : 'differs';
    });
  }

  /** A bound for the degree in s that each factor Θ of a product adds. */
  #degreeOf({ invariant, transformation }: Omit<RelativeInvariant<C>, 'cosets'>): number {
    let [start, degree] = [0, 0];
    for (const family of this.#families)
      degree += family.degree(...degreesIn(invariant, start, (start += family.size)));
    return degree * (transformation.length - 1);
  }

  /** The coefficients of the resolvent, then with `q` the sum of q at its roots, all times the product of the R'(ψ). */
  #multipleAt(theta: RelativeInvariant<C>, q: Transformation = []): AtPlace<C, unknown[]> {
    const [chain, families, { control }] = [this.#chain, this.#families, this.#equation];
    const degree = chain.reduce(
      (sum, level) => sum + (level.cosets.length - 1) * (level.q.length - 1) * this.#degreeOf(level.theta),
      theta.cosets.length * this.#degreeOf(theta),
    );
    const thetas = [...chain.map((level) => level.theta), theta];
    const tables = thetas.map(({ invariant }) => new ConjugateTable(invariant));
    const tree = cosetTree(chain, theta.cosets, tables, identity(this.#size), control);

    return (place) => {
      const { field: F, image } = place;
      const deformation = new Deformation(F, Math.max(...families.map(({ width }) => width)), degree);
      const parts = families.map((family) => family.variables(deformation, place));
      if (parts.includes(undefined)) return undefined;
      const S = deformation.series;
      const Y = UnivariatePolynomial(S, 'y');
      const weights = [...chain.map(() => undefined), theta.coefficients?.map((c) => S.embed(image(c)))];
      const values = tables.map((table, i) =>
        table.at(S, parts.flat() as Dense<unknown>[], thetas[i].transformation, weights[i]),
      );
      const sumOf = (p: Transformation, roots: readonly Dense<unknown>[]): Dense<unknown> =>
        S.sum(roots.map((root) => denseValue(S, p.map(S.fromInteger), root)));
      const total = Array<unknown>(theta.cosets.length + (q.length > 0 ? 2 : 1)).fill(F.zero);

      function accumulate({ conjugates, children }: CosetNode, depth: number, weight: Dense<unknown>): void {
        const orbits = conjugates.map((numbers) => numbers.map(values[depth]));
        if (depth < chain.length) {
          const gaps = orbits.map((roots) => S.sub(S.embed(image(chain[depth].value)), sumOf(chain[depth].q, roots)));
          return cofactors(S, gaps, weight).forEach((own, i) => accumulate(children[i], depth + 1, own));
        }
        const specialise = deformation.specialising(weight);
        const resolvent = Y.product(orbits[0].map((root) => [S.neg(root), S.one]));
        const invariants = q.length > 0 ? [...resolvent, sumOf(q, orbits[0])] : resolvent;
        invariants.forEach((c, k) => (total[k] = F.add(total[k], specialise(c))));
      }
      accumulate(tree, 0, S.one);
      return total;
    };
  }
}

/** A coset of a group of the chain: the conjugates of Θ in the Ψ of each coset within it, or last those of the resolvent. */
interface CosetNode {
  readonly conjugates: readonly (readonly number[])[];
  readonly children: readonly CosetNode[];
}

function cosetTree<C>(
  [level, ...lower]: readonly Level<C>[],
  last: readonly Permutation[],
  [table, ...tables]: readonly ConjugateTable[],
  sigma: Permutation,
  control?: Control,
): CosetNode {
  if (!level) return { conjugates: [last.map((tau) => table.add(compose(sigma, tau)))], children: [] };
  checkpoint(control, 'cosets of a chain of groups');
  const cosets = level.cosets.map((tau) => compose(sigma, tau));
  return {
    conjugates: cosets.map((tau) => level.orbit.map((g) => table.add(compose(tau, g)))),
    children: cosets.map((tau) => cosetTree(lower, last, tables, compose(tau, level.embedding), control)),
  };
}

/** Specialises the polynomials that are symmetric in the roots of each of `parts`, whose product is the polynomial. */
export function byPrimitiveElements<C>(
  equation: Equation<C>,
  parts: readonly Dense<C>[] = [equation.polynomial],
): PrimitiveElements<C> {
  return new PrimitiveElements(equation, parts.map(symmetricFamily));
}
