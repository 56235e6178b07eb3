import { translatingErrors } from '../../foundation/engine-caps.ts';
import { LimitError } from '../../foundation/errors.ts';
import type { Random } from '../../foundation/random.ts';
import { category, joining, type Kind, type Operations } from '../category.ts';
import { Algebra } from '../rings/algebra.ts';
import type { Dense } from '../rings/capabilities.ts';
import { CommutativeRing } from '../rings/commutative-ring.ts';
import type { ExponentMonoid, Exponents, Term, VariableList } from './monomials.ts';
import { multivariateDefaults } from './multivariate-defaults.ts';
import { withMultivariateDivisibility } from './multivariate-divisibility.ts';

/**
 * Axiom's PolynomialCategory(R, E, OV): polynomials `P` with coefficients `C` in `base`, monomials in `exponents`
 * and variables in `variables`. Algorithms that use only this interface run on every representation.
 */
export interface PolynomialCategory<P, C> extends CommutativeRing<P>, Algebra<P, C> {
  readonly exponents: ExponentMonoid;
  readonly variables: VariableList;
  /** The non-zero terms, greatest monomial first. */
  terms(p: P): readonly Term<C>[];
  /** The sum of the terms, which may come in any order, repeat a monomial or be zero. */
  fromTerms(terms: readonly Term<C>[]): P;
  monomial(coefficient: C, exponents: Exponents): P;
  /** A variable, by position or by name. */
  variable(which: number | string): P;
  /** Zero has none. */
  leadingTerm(p: P): Term<C> | undefined;
  /** The value of a constant polynomial. */
  retract(p: P): C | undefined;
  /** The greatest variable that occurs. */
  mainVariable(p: P): number | undefined;
  /** The variables that occur, greatest first. */
  variablesOf(p: P): number[];
  /** The degree in one variable. That of zero is -1. */
  degree(p: P, variable: number): number;
  totalDegree(p: P): number;
  /** `p` as a polynomial in one variable, whose coefficients are free of it. */
  coefficientsIn(p: P, variable: number): Dense<P>;
  fromCoefficientsIn(coefficients: readonly P[], variable: number): P;
  mapCoefficients(p: P, map: (coefficient: C) => C): P;
  derivative(p: P, variable: number): P;
  /** Renames variable `i` to `images[i]`. Those past the end of `images` stay. */
  permute(p: P, images: ArrayLike<number>): P;
  /** Replaces each variable by the polynomial at its position. */
  substitute(p: P, values: readonly P[]): P;
  evaluate(p: P, point: readonly C[]): C;
}

/** What a representation supplies. Everything else has a default in terms of these. */
export type PolynomialOperations<P, C> = Operations<
  PolynomialCategory<P, C>,
  'name' | 'base' | 'exponents' | 'terms' | 'monomial' | 'add'
>;

/** Many operations recurse on the variables. The call stack has room for this many, with some to spare. */
const SHALLOW_VARIABLES = 500;

function asTooDeep(error: unknown): unknown {
  return error instanceof RangeError && error.message.includes('call stack')
    ? new LimitError("the polynomial has too many variables in one term for the engine's call stack")
    : error;
}

interface PolynomialKind extends Kind {
  readonly structure: PolynomialCategory<this['element'], unknown>;
}

export const PolynomialCategory = {
  ...category<PolynomialKind>('PolynomialCategory', [CommutativeRing, Algebra], {
    'terms are non-zero and descend': (P, p) =>
      P.terms(p).every(
        ({ coefficient, exponents }, i, all) =>
          !P.base.isZero(coefficient) && (i === 0 || P.exponents.compare(all[i - 1].exponents, exponents) > 0),
      ),
    'fromTerms adds': (P, p, q) => P.equals(P.fromTerms([...P.terms(q), ...P.terms(p)]), P.add(p, q)),
    'the leading term comes first': (P, p) =>
      P.isZero(p) || P.equals(P.fromTerms([P.leadingTerm(p)!]), P.fromTerms([P.terms(p)[0]])),
    'monomials multiply by adding exponents': (P, _p, _q, _r, draw) => {
      const [e, f, c] = [draw(P.exponents), draw(P.exponents), draw(P.base)];
      return P.equals(P.mul(P.monomial(c, e), P.monomial(P.base.one, f)), P.monomial(c, P.exponents.add(e, f)));
    },
    'each variable gives a univariate view': (P, p) =>
      P.variables.names.every((_, v) => {
        const view = P.coefficientsIn(p, v);
        const free = view.every((c) => P.degree(c, v) <= 0);
        return free && view.length === P.degree(p, v) + 1 && P.equals(P.fromCoefficientsIn(view, v), p);
      }),
    'the main variable is the first that occurs': (P, p) => P.mainVariable(p) === P.variablesOf(p)[0],
    'evaluation is multiplicative': (P, p, q, _r, draw) => {
      const point = P.variables.names.map(() => draw(P.base));
      return P.base.equals(P.evaluate(P.mul(p, q), point), P.base.mul(P.evaluate(p, point), P.evaluate(q, point)));
    },
    'permuting substitutes variables': (P, p) => {
      const images = P.variables.names.map((_, v, all) => (v + 1) % all.length);
      return P.equals(P.permute(p, images), P.substitute(p, images.map(P.variable)));
    },
    "Leibniz's rule holds": (P, p, q) =>
      P.variables.names.every((_, v) =>
        P.equals(P.derivative(P.mul(p, q), v), P.dot([P.derivative(p, v), p], [q, P.derivative(q, v)])),
      ),
  }),

  /** A representation supplies terms, monomials and sums. It gets the ring, and what divisibility its base allows. */
  define<P, C>(own: PolynomialOperations<P, C>): PolynomialCategory<P, C> {
    const randomTerm = (source: Random): Term<C> => ({
      coefficient: own.base.random(source),
      exponents: own.exponents.random(source),
    });
    const operations = { ...multivariateDefaults(own, () => P), ...own };
    const P: PolynomialCategory<P, C> = {
      ...operations,
      ...Algebra.define<P, C>({
        random: (source) => P.fromTerms(Array.from({ length: source.below(4) }, () => randomTerm(source))),
        ...operations,
      }),
      commutative: true,
      categories: joining(PolynomialCategory, own),
    };
    const ring = withMultivariateDivisibility(P);
    return own.exponents.zero.length > SHALLOW_VARIABLES ? translatingErrors(ring, asTooDeep) : ring;
  },
};
