import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import type { Rational } from '../../domains/numbers/rational.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { describeFamily, type Family } from './families/describe.ts';
import { scalingClasses, scalingOrder } from './families/scaling.ts';
import { separatingInvariants, type SeparatingInvariants } from './families/separating-invariants.ts';
import { rewriteInInvariants } from './rewriting.ts';
import { autoRoute } from './routes/auto.ts';
import { symmetricSystem } from './symmetry/symmetric-system.ts';
import { type InvariantSystem, rationalPolynomials, type SolvingRoute, type SymmetricSystem } from './system.ts';

/** What `solveSystem` takes. */
export interface SolveSystemOptions extends PolynomialControl {
  /** By default, the permutations and sign changes of the variables that permute the equations. */
  readonly group?: LinearGroup<Rational>;
  readonly route?: SolvingRoute;
}

/** The complex solutions of a system, exactly. */
export interface SystemSolution {
  readonly system: SymmetricSystem;
  /** -1 when there is no solution. */
  readonly dimension: number;
  /** In dimension 0, each solution lies in exactly one. */
  readonly families: readonly Family[];
  /** The invariants whose values describe the families. */
  readonly invariants: SeparatingInvariants;
  /** The families, gathered under scaling by the roots of unity of order `scalingOrder`. */
  readonly classes: readonly (readonly Family[])[];
  readonly scalingOrder: number;
  /** In positive dimension, the system in invariants. */
  readonly rewritten?: InvariantSystem;
}

/** The number of solutions in some families. */
export const solutionCount = (families: readonly Family[]): number =>
  families.reduce((sum, { orbits, orbitSize }) => sum + orbits.length * orbitSize, 0);

/** An order that does not depend on the route. */
function compareFamilies(a: Family, b: Family): number {
  const [s, t] = [a, b].map(({ values }) =>
    values.map((v) => [v.minimalPolynomial, v.numerator, v.denominator].join(';')).join(' '),
  );
  return solutionCount([a]) - solutionCount([b]) || a.orbitSize - b.orbitSize || (s < t ? -1 : 1);
}

/** Solves equations over Q through a finite group of symmetries (Colin, chapter 10). */
export function solveSystem<P>(
  R: PolynomialCategory<P, Rational>,
  equations: readonly P[],
  options: SolveSystemOptions = {},
): SystemSolution {
  const { route = autoRoute } = options;
  if (R.variables.names.length === 0) throw new InvalidError('a system needs at least one variable');
  const ring = rationalPolynomials(R.variables.names);
  const bare = { ring, equations: equations.map((p) => ring.fromTerms(R.terms(p))) };
  const system = symmetricSystem(bare, ring.variables.names.length, options.group, options);

  const found = route(system, options);
  const allOrbits = found.families.flatMap(({ orbits }) => orbits);
  const invariants = separatingInvariants(system, allOrbits, options);
  const families = found.families
    .map((orbits) => describeFamily(system, invariants, orbits, options))
    .sort(compareFamilies);
  const m = scalingOrder(system);
  const classes = scalingClasses(m, families, options).sort((a, b) => solutionCount(a) - solutionCount(b));
  const rewritten = found.dimension > 0 ? (found.rewritten ?? rewriteInInvariants(system, options)) : undefined;
  return {
    system,
    dimension: found.dimension,
    families: classes.flat(),
    invariants,
    classes,
    scalingOrder: m,
    rewritten,
  };
}
