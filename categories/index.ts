export { AbelianGroup } from './basic/abelian-group.ts';
export { AbelianMonoid } from './basic/abelian-monoid.ts';
export { Group } from './basic/group.ts';
export { Monoid } from './basic/monoid.ts';
export { OrderedAbelianMonoidSup } from './basic/ordered-abelian-monoid-sup.ts';
export { OrderedSet } from './basic/ordered-set.ts';
export { SetCategory } from './basic/set.ts';
export {
  categoriesOf,
  type Category,
  category,
  type Draw,
  has,
  joining,
  type Kind,
  type Law,
  type Operations,
  requiring,
  type Structure,
} from './category.ts';
export { checkpoint, type Control, type Progress, type SharedWork, type Team } from '../foundation/control.ts';
export {
  type ErrorCode,
  EvaristeError,
  InvalidError,
  LimitError,
  ParseError,
  UnsupportedError,
} from '../foundation/errors.ts';
export { DEFAULT_LIMITS, type Limits } from '../foundation/limits.ts';
export { type Random, seededRandom } from '../foundation/random.ts';
export type { ExponentMonoid, Exponents, Term, Terms, VariableList } from './polynomials/monomials.ts';
export {
  PolynomialCategory,
  type PolynomialOperations,
  type PolynomialRingOperations,
} from './polynomials/multivariate.ts';
export type { PolynomialContent } from './polynomials/univariate-divisibility.ts';
export { type UnivariateOperations, UnivariatePolynomialCategory } from './polynomials/univariate.ts';
export { UnivariatePolynomialRing, type UnivariateTerm } from './polynomials/univariate-ring.ts';
export { PolynomialRing } from './polynomials/polynomial-ring.ts';
export {
  type CategoryDefinition,
  defineCategory,
  type ElementOf,
  type JoinableCategory,
  type Joining,
} from './define-category.ts';
export { OrderedRing } from './rings/ordered-ring.ts';
export { RingExtension } from './rings/ring-extension.ts';
export { Expression, type Radical } from '../foundation/printing/expression.ts';
export { drawGraph, type Graph, type GraphFormat } from '../foundation/printing/graph.ts';
export { toLatex, toText } from '../foundation/printing/notation.ts';
export { deflate, polynomialWithRoots, taylorShift } from './polynomials/horner.ts';
export type { Arithmetic } from './rings/arithmetic.ts';
export { Algebra } from './rings/algebra.ts';
export type { Dense, Division, Factorization, PolynomialCapabilities } from './rings/capabilities.ts';
export { CommutativeRing } from './rings/commutative-ring.ts';
export { type Bezout, EuclideanDomain } from './rings/euclidean-domain.ts';
export { Field } from './rings/field.ts';
export { FiniteFieldCategory } from './rings/finite-field.ts';
export { GcdDomain } from './rings/gcd-domain.ts';
export { IntegerNumberSystem } from './rings/integer-number-system.ts';
export { IntegralDomain } from './rings/integral-domain.ts';
export { Module } from './rings/module.ts';
export { QuotientFieldCategory } from './rings/quotient-field.ts';
export { Ring } from './rings/ring.ts';
export { UniqueFactorizationDomain } from './rings/unique-factorization-domain.ts';
export type { PolynomialControl } from './polynomials/representation.ts';
