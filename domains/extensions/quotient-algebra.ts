import { has, joining, requiring } from '../../categories/category.ts';
import { denseValue, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../categories/polynomials/dense-division.ts';
import { kroneckerProduct } from '../../categories/polynomials/kronecker.ts';
import { Algebra, towerSymbols } from '../../categories/rings/algebra.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { matrixCharacteristicPolynomial } from '../matrices/characteristic-polynomial.ts';
import { determinant } from '../matrices/determinant.ts';
import type { Matrix } from '../matrices/matrix.ts';
import { UnivariatePolynomial } from '../polynomials/univariate-polynomial.ts';
import { MonogenicAlgebra } from './monogenic-algebra.ts';

/** R[a] modulo a polynomial, whose elements are the remainders. */
export type QuotientAlgebra<C> = MonogenicAlgebra<Dense<C>, C>;

function monicModulus<C>(R: CommutativeRing<C>, given: Dense<C>): Dense<C> {
  const modulus = trimmed(R, given);
  if (modulus.length < 2) throw new InvalidError('the modulus of an extension must not be constant');
  const inverse = R.recip(modulus.at(-1)!);
  if (inverse === undefined) throw new InvalidError(`the modulus's leading coefficient is no unit of ${R.name}`);
  return modulus.map((c) => R.mul(c, inverse));
}

/** A multiple of `a` that lies in the base, by Cayley and Hamilton: `a * cofactor = constant`, its norm up to sign. */
export function rationalized<C>(A: QuotientAlgebra<C>, a: Dense<C>): { cofactor: Dense<C>; constant: C } {
  const [last, ...rest] = A.characteristicPolynomial(a);
  return { cofactor: denseValue(A, rest.map(A.embed), a), constant: A.base.neg(last) };
}

/** R[a] modulo a polynomial with a unit as its leading coefficient, as a ring with no further claim. */
export function quotientAlgebra<C>(R: CommutativeRing<C>, polynomial: Dense<C>, name: string): QuotientAlgebra<C> {
  const U = UnivariatePolynomial(requiring(R, CommutativeRing, 'SimpleAlgebraicExtension'), name);
  const modulus = monicModulus(R, polynomial);
  const rank = modulus.length - 1;
  const reduce = (p: Dense<C>): Dense<C> => denseDivision(R, trimmed(R, p), modulus).remainder;
  const generator = reduce(U.variable);

  function multiplication(a: Dense<C>): Matrix<C> {
    const rows = [a];
    while (rows.length < rank) rows.push(reduce([R.zero, ...rows.at(-1)!]));
    return rows.map((row) => rows.map((_, i) => row[i] ?? R.zero));
  }

  function recip(a: Dense<C>): Dense<C> | undefined {
    if (a.length <= 1) return U.recip(a);
    if (has(R, Field)) {
      const { gcd, s } = UnivariatePolynomial<C>(R).extendedGcd(a, modulus);
      return gcd.length === 1 ? s : undefined;
    }
    const { cofactor, constant } = rationalized(A, a);
    const inverse = R.recip(constant);
    return inverse === undefined ? undefined : U.scale(inverse, cofactor);
  }

  const { zero, embed, isZero, equals, add, neg, scale, divideByInteger, toExpression } = U;
  const A: QuotientAlgebra<C> = {
    ...Algebra.define<Dense<C>, C>({
      ...{ base: R, zero, embed, isZero, equals, add, neg, scale, divideByInteger, toExpression },
      name: `SimpleAlgebraicExtension(${R.name}, ${U.format(modulus)})`,
      mul: (a, b) => reduce(U.mul(a, b)),
      dot: (a, b) => reduce(U.dot(a, b)),
      recip,
      polynomialProduct: (p, q) =>
        Math.min(p.length, q.length) < 3 ? undefined : kroneckerProduct(R, p, q).map(reduce),
      symbols: () => towerSymbols(U, [[name, generator]]),
      random: (source) => reduce(Array.from({ length: source.below(Math.min(rank, 12) + 1) }, () => R.random(source))),
    }),
    commutative: true,
    modulus,
    rank,
    generator,
    reduce,
    lift: (a) => a,
    trace: (a) => R.sum(multiplication(a).map((row, i) => row[i])),
    norm: (a) => determinant(R, multiplication(a)),
    characteristicPolynomial: (a) => matrixCharacteristicPolynomial(R, multiplication(a)),
    categories: joining(MonogenicAlgebra),
  };
  return A;
}
