import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { LinearGroup } from '../../../domains/groups/linear-group.ts';
import type { DistributedRing } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { byNames } from '../../groebner/block-orders.ts';
import type { SeparatingInvariants } from '../families/separating-invariants.ts';
import { reflectionOvergroup } from '../symmetry/overgroups.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';
import { decompose, isCondition, valueAt } from './decomposition.ts';
import type { Embedding } from './embeddings.ts';
import { distinctFactors } from './function-field.ts';
import { type OrbitClass, orbitClasses } from './orbit-classes.ts';
import type { OrbitModel } from './orbit-model.ts';
import { separableDegree } from './subfield.ts';

/** Conjugate orbits of solutions. For each value of the free invariants, there is one for each root t of `polynomial`. */
export interface SolutionComponent<C> {
  /** As many invariants as the dimension. */
  readonly free: readonly string[];
  readonly orbits: number;
  readonly orbitSize: number;
  /** What t stands for, in the invariants. */
  readonly generator: Polynomial<C>;
  /** Irreducible, with coefficients in the free invariants and the parameters. */
  readonly polynomial: Dense<Polynomial<C>>;
  /** Each invariant that is not free, as a polynomial in t over a denominator without t. */
  readonly values: readonly {
    readonly name: string;
    readonly numerator: Dense<Polynomial<C>>;
    readonly denominator: Polynomial<C>;
  }[];
  /** Where one of these vanishes the formulas fail. Limits of the solutions there belong to the component. */
  readonly poles: readonly Polynomial<C>[];
  /** With no free invariant and no parameter, the solutions whose coordinates are among the numbers `V`. */
  solutions<V>(embedding: Embedding<V>): V[][];
}

/** All the solutions of a system over a field, for all but some values of its parameters. */
export interface SolutionComponents<C> {
  /** The group whose orbits are meant. */
  readonly group: LinearGroup<C>;
  readonly invariants: SeparatingInvariants<C>;
  /** The equations that choose among the arrangements of the coordinates. The others hold for every arrangement. */
  readonly arranging: readonly Polynomial<C>[];
  /** The ring of the formulas: the polynomials in the names of the invariants, and in the parameters. */
  readonly formulas: DistributedRing<C>;
  /** By falling dimension. None lies inside another. */
  readonly components: readonly SolutionComponent<C>[];
  /** Nothing is claimed for values of the parameters at which one of these vanishes. */
  readonly excluded: readonly Polynomial<C>[];
}

function component<C>(
  S: DistributedRing<C>,
  model: OrbitModel<C>,
  { over, members }: OrbitClass<C>,
  control?: PolynomialControl,
): SolutionComponent<C> {
  const [{ generator, minimalPolynomial, values: all, orbit }] = members;
  const polynomial = over.cleared(S, minimalPolynomial);
  const values = all
    .map((value, v) => ({ name: S.variables.names[v], value }))
    .filter(({ name }) => !over.free.includes(name))
    .map(({ name, value }) => {
      const cleared = over.cleared(S, [...value, over.field.one]);
      return { name, numerator: cleared.slice(0, -1), denominator: cleared.at(-1)! };
    });
  return {
    free: S.variables.names.filter((name) => over.free.includes(name) && !model.parameters.includes(name)),
    orbits: separableDegree(over.field, minimalPolynomial),
    orbitSize: orbit.size,
    generator,
    polynomial,
    values,
    poles: distinctFactors(S, [polynomial.at(-1)!, ...values.map(({ denominator }) => denominator)], control),
    solutions: (embedding) =>
      members.flatMap(({ point }) => {
        const { modulus } = point.field;
        return embedding.roots(modulus).flatMap((root) => model.solutions(point, embedding.extend(modulus, root)));
      }),
  };
}

function arrangingEquations<C>(
  { ring, equations, group }: SymmetricSystem<C>,
  control?: PolynomialControl,
): readonly Polynomial<C>[] {
  const L = reflectionOvergroup(group, control);
  return L?.order === group.order ? [] : equations.filter((p) => !L || L.moving(ring, p));
}

/**
 * The components of a system, through one model of it. No solution makes `denominator` zero; the equations must be
 * saturated by it, and if it holds an unknown the model must be the one in the unknowns.
 */
export function componentsIn<C>(
  system: SymmetricSystem<C>,
  model: OrbitModel<C>,
  denominator: Polynomial<C> = system.ring.one,
  control?: PolynomialControl,
): SolutionComponents<C> {
  const { ring: R, group } = system;
  const { layers, excluded } = decompose(model, control);
  const { invariants, formulas: S, classes } = orbitClasses(R, model, layers, control);
  const found = classes.map((own) => component(S, model, own, control));
  const { parameters } = model;
  const typed = parameters.length > 0 ? distinctFactors(R, [denominator], control) : [];
  // A solution meets a typed divisor where the norm of its value vanishes.
  const norms = layers
    .filter(({ over }) => over.free.length === parameters.length)
    .flatMap(({ over, points }) =>
      typed
        .filter((q) => !isCondition(R, q, parameters))
        .flatMap((q) =>
          points.map((point) => over.cleared(S, [point.field.norm(valueAt(over, point, R, q)), over.field.one])[0]),
        ),
    );
  const conditions = [
    ...excluded.map(byNames(model.ring, S)),
    ...typed.filter((q) => isCondition(R, q, parameters)).map(byNames(R, S)),
    ...norms,
    ...found.flatMap(({ poles }) => poles.filter((q) => isCondition(S, q, parameters))),
  ];
  const text = ({ polynomial, values }: SolutionComponent<C>): string =>
    [polynomial, ...values.map(({ numerator }) => numerator)].map((f) => f.map(S.format)).join(';');
  const components = found
    .map((own) => ({ ...own, poles: own.poles.filter((q) => !isCondition(S, q, parameters)) }))
    .sort(
      (a, b) =>
        b.free.length - a.free.length ||
        a.orbits * a.orbitSize - b.orbits * b.orbitSize ||
        a.orbitSize - b.orbitSize ||
        (text(a) < text(b) ? -1 : 1),
    );
  return {
    group,
    invariants,
    arranging: arrangingEquations(system, control),
    formulas: S,
    components,
    excluded: distinctFactors(S, conditions, control),
  };
}
