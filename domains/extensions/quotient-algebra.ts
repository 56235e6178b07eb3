import { has, requiring } from '../../categories/category.ts';
import { trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../categories/polynomials/dense-division.ts';
import { KRONECKER_LENGTH, kroneckerProduct } from '../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { newtonDivision } from '../modular/newton-division.ts';
import { isWordField } from '../modular/zmodp.ts';
import { UnivariatePolynomial } from '../polynomials/univariate-polynomial.ts';
import { clearedArithmetic } from './cleared-arithmetic.ts';
import { MonogenicAlgebra } from './monogenic-algebra.ts';
import { rationalInverse } from './rational-inverse.ts';
import { type GenericOperations, wordExtension } from './word-extension.ts';

/** R[a] modulo a polynomial, whose elements are the remainders. */
export type QuotientAlgebra<C> = MonogenicAlgebra<Dense<C>, C>;

function monicModulus<C>(R: CommutativeRing<C>, given: Dense<C>): Dense<C> {
  const modulus = trimmed(R, given);
  if (modulus.length < 2) throw new InvalidError('the modulus of an extension must not be constant');
  const inverse = R.recip(modulus.at(-1)!);
  if (inverse === undefined) throw new InvalidError(`the modulus's leading coefficient is no unit of ${R.name}`);
  return modulus.map((c) => R.mul(c, inverse));
}

/** From this rank, an inverse over Q comes faster from its images than by Euclid's algorithm. */
const MODULAR_INVERSE_RANK = 4;

/** From this many coefficients in both the divisor and the quotient, Newton's division is faster over a finite ring. */
const NEWTON_LENGTH = 12;

/** The operations that are faster over words, or over a field of fractions. `ring` gives the finished domain. */
function specialOperations(
  R: CommutativeRing<unknown>,
  modulus: Dense<unknown>,
  generic: GenericOperations<unknown>,
  ring: () => QuotientAlgebra<unknown>,
): Partial<QuotientAlgebra<unknown>> {
  if (isWordField(R)) {
    return wordExtension(
      R,
      modulus as Dense<number>,
      generic as GenericOperations<number>,
      ring as () => QuotientAlgebra<number>,
    );
  }
  if (!has(R, QuotientFieldCategory) || !has(R.base, GcdDomain)) return {};
  const own = clearedArithmetic(R, modulus);
  const isRational = has(R.base, IntegerNumberSystem) && typeof R.base.one === 'bigint';
  if (!isRational || modulus.length <= MODULAR_INVERSE_RANK) return own;
  return { ...own, recip: (a) => rationalInverse(R as QuotientFieldCategory<unknown, bigint>, a, modulus, own.mul) };
}

/** R[a] modulo a polynomial with a unit as its leading coefficient, as a ring with no further claim. */
export function quotientAlgebra<C>(R: CommutativeRing<C>, polynomial: Dense<C>, name: string): QuotientAlgebra<C> {
  const U = UnivariatePolynomial(requiring(R, CommutativeRing, 'SimpleAlgebraicExtension'), name);
  const modulus = monicModulus(R, polynomial);
  const reduce = (p: Dense<C>): Dense<C> => denseDivision(R, trimmed(R, p), modulus).remainder;
  const newton = newtonDivision(() => A);
  const generic: GenericOperations<C> = {
    reduce,
    dot: (a, b) => reduce(U.dot(a, b)),
    polynomialProduct: (p, q) =>
      Math.min(p.length, q.length) < KRONECKER_LENGTH ? undefined : kroneckerProduct(R, p, q).map(A.reduce),
    polynomialDivision: (p, q) =>
      has(R, FiniteFieldCategory) && Math.min(q.length, p.length - q.length) >= NEWTON_LENGTH
        ? newton(p, q)
        : undefined,
  };
  // A sum of remainders is a remainder, so the linear operations need no reduction.
  const { isZero, equals, add, neg, scale, embed, divideByInteger } = U;
  const A: QuotientAlgebra<C> = MonogenicAlgebra.define<Dense<C>, C>({
    name: `SimpleAlgebraicExtension(${R.name}, ${U.format(modulus)})`,
    ...{ base: R, modulus, generatorName: name, isZero, equals, add, neg, scale, embed, divideByInteger },
    lift: (a) => a,
    ...generic,
    ...(specialOperations(R, modulus, generic, () => A) as Partial<QuotientAlgebra<C>>),
  });
  return A;
}
