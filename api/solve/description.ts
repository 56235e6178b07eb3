import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { freshName } from '../../foundation/names.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import type { Family, InvariantValue } from '../../packages/solve/families/describe.ts';
import type { SeparatingInvariants } from '../../packages/solve/families/separating-invariants.ts';
import type { SystemSolution } from '../../packages/solve/solve-system.ts';
import { formsOf } from '../../packages/solve/symmetry/coordinates.ts';
import type { InvariantSystem, SymmetricSystem } from '../../packages/solve/system.ts';

// The exact answer as plain data, with each formula of type F: an expression to print, or its text.

/** Orbits that are conjugate over Q: one for each root of `polynomial`, which is a value of `parameter`. */
export interface FamilyDescription<F> {
  readonly count: number;
  readonly orbits: number;
  readonly orbitSize: number;
  /** The variable of `polynomial`, usually t, and the invariant that it stands for. */
  readonly parameter: { readonly name: string; readonly definition: F };
  readonly polynomial: F;
  readonly invariants: readonly { readonly name: string; readonly value: F; readonly minimalPolynomial: F }[];
  /** For each orbit of variables, the polynomial whose roots are their values. */
  readonly coordinates: readonly { readonly roots: readonly F[]; readonly polynomial: F }[];
}

/** A system of positive dimension, in invariants. */
export interface RewrittenDescription<F> {
  readonly invariants: readonly { readonly name: string; readonly definition: F }[];
  readonly equations: readonly F[];
  /** There is no list when they are too many. Only the invariants that the equations use are then defined. */
  readonly relations?: readonly F[];
}

/** The polynomial of each orbit of variables. `short` gives the value of an invariant times a sign, if that is one term. */
export function coordinateDescriptions<C, F>(
  system: SymmetricSystem<C>,
  { coordinates }: SeparatingInvariants<C>,
  short: (name: string, sign: bigint) => Expression | undefined,
  write: (e: Expression) => F,
): FamilyDescription<F>['coordinates'] {
  const { ring } = system;
  const forms = formsOf(system);
  const T = Expression.symbol(freshName('T', [...ring.symbols().keys()]));
  const coefficient = (name: string, sign: bigint): Expression =>
    short(name, sign) ?? Expression.term(Expression.integer(sign), Expression.symbol(name));
  return coordinates
    .filter(({ positions }) => positions.length > 1)
    .map(({ names, power, positions }) => {
      const coefficients = [
        Expression.integer(1n),
        ...names.map((name, k) => coefficient(name, k % 2 === 0 ? -1n : 1n)),
      ];
      const terms = coefficients.map((c, k) => Expression.term(c, Expression.power(T, power * (names.length - k))));
      return {
        roots: positions.map((position) => write(ring.toExpression(forms[position]))),
        polynomial: write(Expression.sum(terms)),
      };
    });
}

/** One family in formulas, each passed through `write`. Its letters avoid the names of the unknowns. */
export function familyDescription<F>(
  exact: SystemSolution,
  family: Family,
  write: (e: Expression) => F,
): FamilyDescription<F> {
  const t = freshName('t', exact.system.ring.variables.names);
  const inT = (p: Dense<bigint>): Expression => denseExpression(Integer, p, t);
  function valueOf({ numerator, denominator }: InvariantValue): Expression {
    if (denominator.length > 1) return Expression.quotient(inT(numerator), inT(denominator));
    const coefficients = numerator.map((c) => Rational.fraction(c, denominator[0]));
    return denseExpression(Rational, coefficients, t);
  }

  function short(name: string, sign: bigint): Expression | undefined {
    const value = family.values.find((v) => v.name === name)!;
    if (value.denominator.length > 1 || value.numerator.filter((c) => c !== 0n).length > 1) return undefined;
    return valueOf({ ...value, numerator: value.numerator.map((c) => sign * c) });
  }
  const weighted = family.values.map(({ name }, k) =>
    Expression.term(Expression.integer(family.weights[k]), Expression.symbol(name)),
  );
  return {
    count: family.orbits.length * family.orbitSize,
    orbits: family.orbits.length,
    orbitSize: family.orbitSize,
    parameter: { name: t, definition: write(Expression.sum(weighted)) },
    polynomial: write(inT(family.polynomial)),
    invariants: family.values.map((value) => ({
      name: value.name,
      value: write(valueOf(value)),
      minimalPolynomial: write(denseExpression(Integer, value.minimalPolynomial, value.name)),
    })),
    coordinates: coordinateDescriptions(exact.system, exact.invariants, short, write),
  };
}

/** A system in invariants in formulas, each passed through `write`. */
export function rewrittenDescription<F>(
  { ring }: SymmetricSystem,
  rewritten: InvariantSystem,
  write: (e: Expression) => F,
): RewrittenDescription<F> {
  const [equations, relations] = [rewritten.equations, rewritten.relations].map((list) =>
    list.map((p) => write(rewritten.ring.toExpression(p))),
  );
  const invariants = rewritten.invariants.map((p, i) => ({
    name: rewritten.ring.variables.names[i],
    definition: write(ring.toExpression(p)),
  }));
  if (!rewritten.relationsOmitted) return { invariants, equations, relations };
  const used = new Set(rewritten.equations.flatMap(rewritten.ring.variablesOf));
  return { invariants: invariants.filter((_, v) => used.has(v)), equations };
}
