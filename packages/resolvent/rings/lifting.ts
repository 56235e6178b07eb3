// A resolvent is a polynomial with integer coefficients in the coefficients of the problem. So it can be computed over
// Z[a, b, …] and mapped to any ring: the way round a characteristic that divides an index or is below a degree.
import { has } from '../../../categories/category.ts';
import { mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import { evaluateTerms } from '../../../categories/polynomials/terms.ts';
import { denseExpression } from '../../../categories/polynomials/univariate.ts';
import { Algebra } from '../../../categories/rings/algebra.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import { MonogenicAlgebra } from '../../../domains/extensions/monogenic-algebra.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import {
  type Recursive,
  type RecursiveRing,
  SparseMultivariatePolynomial,
} from '../../../domains/polynomials/sparse-multivariate-polynomial.ts';
import { EvaristeError } from '../../../foundation/errors.ts';
import type { Expression } from '../../../foundation/printing/expression.ts';
import { evaluate } from '../../parsing/evaluate.ts';
import { mapProblem, type NormalProblem } from '../normal-problem.ts';
import { polynomialFractions, withoutDenominators } from './denominators.ts';

/** A problem over Z[a, b, …], with any number of parameters from none on. */
export interface LiftedProblem extends NormalProblem<Recursive<bigint>> {
  readonly ring: RecursiveRing<bigint>;
}

/** The polynomial that an expression stands for, if it is one. */
function valueIn<C>(P: RecursiveRing<C>, expression: Expression): Recursive<C> | undefined {
  try {
    return evaluate(expression, P, (name) => P.variable(name));
  } catch (error) {
    if (error instanceof EvaristeError) return undefined;
    throw error;
  }
}

/** The image in R of a polynomial over Q, if R can invert its denominators. */
function imageOf<C>(
  R: CommutativeRing<C>,
  Q: RecursiveRing<Rational>,
  p: Recursive<Rational>,
  point: readonly C[],
): C | undefined {
  const terms = mapIfCan(Q.terms(p), ({ coefficient: { numerator, denominator }, exponents }) => {
    const inverse = denominator === 1n ? R.one : R.recip(R.fromInteger(denominator));
    return inverse === undefined ? undefined : { coefficient: R.mul(R.fromInteger(numerator), inverse), exponents };
  });
  return terms && evaluateTerms(R, terms, (c) => c, point);
}

/** An element as the polynomial in the ring's symbols that it prints as, if that does map back to it. */
function preimageOf<C>(
  R: CommutativeRing<C>,
  Q: RecursiveRing<Rational>,
  c: C,
  point: readonly C[],
): Recursive<Rational> | undefined {
  const p = valueIn(Q, R.toExpression(c));
  const image = p && imageOf(R, Q, p, point);
  return image !== undefined && R.equals(image, c) ? p : undefined;
}

/**
 * Solves a problem through one over Z[a, b, …]. The parameters are the symbols of the ring, and one more for each
 * coefficient that is no polynomial in those. Equal coefficients get one preimage, so the stabilizer stays the same.
 */
export function overIntegers<C>(
  problem: NormalProblem<C>,
  solve: (lifted: LiftedProblem) => Dense<Recursive<bigint>>,
): Dense<C> {
  const R = problem.ring;
  // The outermost symbols come first, so that each relation of a tower is monic in its main variable.
  const symbols = new Map([...R.symbols()].reverse());
  const values = [R.zero, R.one];
  const indexOf = (c: C): number => values.findIndex((value) => R.equals(value, c));
  for (const c of [...problem.polynomials.flat(), ...problem.invariant.map((term) => term.coefficient)]) {
    if (indexOf(c) < 0) values.push(c);
  }

  const names = [...symbols.keys()];
  const inSymbols = SparseMultivariatePolynomial(Rational, names);
  const opaque = values.slice(2).filter((c) => !preimageOf(R, inSymbols, c, [...symbols.values()]));
  const point = [...symbols.values(), ...opaque];
  const Q = SparseMultivariatePolynomial(Rational, [...names, ...opaque.map((_, i) => `#${i + 1}`)]);
  const preimages = values.map((c, i) => {
    if (i < 2) return Q.fromInteger(BigInt(i));
    return opaque.includes(c) ? Q.variable(names.length + opaque.indexOf(c)) : preimageOf(R, Q, c, point)!;
  });

  const Z = SparseMultivariatePolynomial(Integer, Q.variables);
  const lifted = mapProblem(problem, Q, (c) => preimages[indexOf(c)]);
  const resolvent = withoutDenominators(lifted, polynomialFractions(Q, Rational, Z), (cleared) =>
    solve({ ...cleared, ring: Z }),
  );
  return resolvent.map((c) => imageOf(R, Q, c, point)!);
}

/** The defining polynomials of the algebraic extensions in a tower, those that have integer coefficients in `Z`. */
export function liftedRelations<C>(R: CommutativeRing<C>, Z: RecursiveRing<bigint>): Recursive<bigint>[] {
  if (!has(R, Algebra)) return [];
  const below = liftedRelations(R.base, Z);
  if (!has(R, MonogenicAlgebra)) return below;
  const name = [...R.symbols().keys()].at(-1)!;
  const relation = valueIn(Z, denseExpression(R.base, R.modulus, name));
  const isTriangular = relation !== undefined && Z.variables.names[Z.mainVariable(relation)!] === name;
  return isTriangular ? [relation, ...below] : below;
}
