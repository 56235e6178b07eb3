import { deflate } from '../../categories/polynomials/horner.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import { indexedNames } from '../../foundation/names.ts';
import { toText } from '../../foundation/printing/notation.ts';
import { type Recursive, SparseMultivariatePolynomial } from '../polynomials/sparse-multivariate-polynomial.ts';
import { TriangularQuotient, type TriangularQuotientCategory } from './triangular-quotient.ts';

/** `f` divided by its leading coefficient, which must be a unit. */
export function monicOf<C>(R: CommutativeRing<C>, f: Dense<C>): Dense<C> {
  if (f.length < 2 || R.isZero(f.at(-1)!)) {
    throw new InvalidError('each polynomial needs degree 1 or more, and a non-zero leading coefficient');
  }
  if (R.isOne(f.at(-1)!)) return f;
  const inverse = R.recip(f.at(-1)!);
  if (inverse === undefined) throw new InvalidError(`a leading coefficient is no unit of ${R.name}; use its fractions`);
  return f.map((c) => R.mul(c, inverse));
}

/**
 * The Cauchy moduli of `f`, one for each of the variables, which are listed greatest first. The last is `f`, and each
 * earlier one is the divided difference of the next. With fewer variables than roots, those of lowest degree are left out.
 */
export function cauchyModuli<P, C>(P: PolynomialCategory<P, C>, f: Dense<C>, variables: readonly number[]): P[] {
  if (variables.length >= f.length) {
    throw new InvalidError(`a polynomial of degree ${f.length - 1} has no ${variables.length} Cauchy moduli`);
  }
  const moduli: P[] = [];
  let coefficients = f.map((c) => P.embed(c));
  for (const variable of variables.toReversed()) {
    moduli.unshift(P.fromCoefficientsIn(coefficients, variable));
    if (moduli.length === variables.length) break;
    // The remainder would be the modulus itself, so the constant term is left out.
    const { quotient, value } = deflate(P, coefficients.slice(1), P.variable(variable));
    coefficients = [value, ...quotient];
  }
  return moduli;
}

/** The Cauchy moduli of several polynomials, where variable `v` is a root of `polynomials[blockOf[v]]`. */
export function cauchyModuliOfBlocks<P, C>(
  P: PolynomialCategory<P, C>,
  polynomials: readonly Dense<C>[],
  blockOf: readonly number[],
): P[] {
  const moduli = polynomials.map((f, block) => {
    const variables = [...blockOf.keys()].filter((v) => blockOf[v] === block);
    return cauchyModuli(P, f, variables);
  });
  return blockOf.map((block) => moduli[block].shift()!);
}

/** For each root, numbered through the polynomials, the position of its polynomial. */
export const blocksOfRoots = <C>(polynomials: readonly Dense<C>[]): number[] =>
  polynomials.flatMap((f, block) => f.slice(1).map(() => block));

/** The names x1, …, xn. */
export const rootNames = (n: number): string[] => indexedNames('x', n);

/** R[x1, …, xn] modulo the symmetric relations between the roots of `f`: free of rank n!, and `f` splits over it. */
export function UniversalDecompositionAlgebra<C>(
  R: CommutativeRing<C>,
  f: Dense<C>,
): TriangularQuotientCategory<Recursive<C>, C> {
  const monic = monicOf(R, f);
  const P = SparseMultivariatePolynomial(R, rootNames(f.length - 1));
  const name = `UniversalDecompositionAlgebra(${R.name}, ${toText(denseExpression(R, monic, 'x'))})`;
  return TriangularQuotient(P, cauchyModuli(P, monic, [...P.variables.names.keys()]), name);
}

/** Refuses polynomials whose moduli are too long: all together, a term of degree k gives them 2^k terms at most. */
export function checkModuli<C>(
  R: CommutativeRing<C>,
  polynomials: readonly Dense<C>[],
  limits?: Partial<Limits>,
): void {
  checkLimit('variables', blocksOfRoots(polynomials).length, 'the number of roots', limits);
  const terms = polynomials.flatMap((f) => f.map((c, k) => (R.isZero(c) ? 0 : 2 ** k))).reduce((a, b) => a + b, 0);
  checkLimit('terms', terms, 'the number of terms in the Cauchy moduli', limits);
}
