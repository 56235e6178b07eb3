import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { binaryPower } from '../basic/iteration.ts';
import { category, has, joining, type Kind, type Operations, supplied } from '../category.ts';
import { Algebra } from '../rings/algebra.ts';
import type { Dense } from '../rings/capabilities.ts';
import { CommutativeRing } from '../rings/commutative-ring.ts';
import { IntegralDomain } from '../rings/integral-domain.ts';
import { RingExtension, towerSymbols } from '../rings/ring-extension.ts';
import type { Ring } from '../rings/ring.ts';
import { rebuildable } from '../towers.ts';
import { sparseDefaults } from './sparse-defaults.ts';
import { denseDefaults } from './univariate-defaults.ts';
import { withUnivariateDivisibility } from './univariate-divisibility.ts';
import { termsExpression, termsOfDense, UnivariatePolynomialRing } from './univariate-ring.ts';

/** Polynomials `P` in one variable over a commutative ring. */
export interface UnivariatePolynomialCategory<P, C>
  extends UnivariatePolynomialRing<P, C>, CommutativeRing<P>, Algebra<P, C> {
  readonly base: CommutativeRing<C>;
  /** The remainder of lc(b)^(deg a - deg b + 1) a by `b`. */
  pseudoRemainder(a: P, b: P): P;
}

/** What a representation supplies: its coefficient lists if it is dense, or its terms if it is sparse. */
export type UnivariateOperations<U extends UnivariatePolynomialRing<unknown, unknown>> =
  | Operations<U, 'name' | 'base' | 'variableName' | 'coefficients' | 'fromCoefficients'>
  | Operations<U, 'name' | 'base' | 'variableName' | 'terms' | 'fromTerms'>;

interface UnivariateKind extends Kind {
  readonly structure: UnivariatePolynomialCategory<this['element'], unknown>;
}

/** The expanded expression of a coefficient list, highest degree first. */
export const denseExpression = <C>(R: Ring<C>, a: Dense<C>, variableName: string): Expression =>
  termsExpression(R, termsOfDense(R, a), variableName);

/** A representation gets the ring, and what its base allows beyond that. With `terms`, no default makes it dense. */
function define<P, C>(
  own: UnivariateOperations<UnivariatePolynomialCategory<P, C>>,
): UnivariatePolynomialCategory<P, C>;
function define<P, C>(own: UnivariateOperations<UnivariatePolynomialRing<P, C>>): UnivariatePolynomialRing<P, C>;
function define<P, C>(given: UnivariateOperations<UnivariatePolynomialRing<P, C>>): UnivariatePolynomialRing<P, C> {
  // A spread of a finished ring has both pairs, of which the lists may have been replaced.
  const isSparse = given?.terms !== undefined && (given.coefficients === undefined || given.categories === undefined);
  const pair = isSparse ? (['terms', 'fromTerms'] as const) : (['coefficients', 'fromCoefficients'] as const);
  const own = supplied('UnivariatePolynomialCategory', ['name', 'base', 'variableName', ...pair], given);
  const { base: R, variableName } = own;
  const defaults = (isSparse ? sparseDefaults : denseDefaults)(own as UnivariatePolynomialRing<P, C>, () => U);
  const { mapIfCan, pseudoRemainder, exquo: _exquo, gcd: _gcd, ...operations } = defaults;
  const { fromCoefficients, degree, terms } = operations;
  const embed = (c: C): P => fromCoefficients([c]);
  const variable = fromCoefficients([R.zero, R.one]);

  const U: UnivariatePolynomialRing<P, C> = {
    ...{ ...operations, variable, variableName },
    ...RingExtension.define<P, C>({
      ...operations,
      zero: fromCoefficients([]),
      embed,
      isZero: (p) => degree(p) < 0,
      neg: (p) => mapIfCan(p, (c) => R.neg(c))!,
      scale: (scalar, p) => mapIfCan(p, (c) => R.mul(scalar, c))!,
      pow(p, n) {
        // With zero divisors, the degree of a power may stay small.
        if (!isSparse && has(R, IntegralDomain)) {
          checkEngineCap(
            ENGINE_CAPS.listLength,
            Math.max(0, degree(p)) * Number(n),
            'the degree of a dense polynomial',
          );
        }
        return binaryPower(U.mul, U.one, p, n);
      },
      recip(p) {
        const inverse = degree(p) === 0 ? R.recip(U.leadingCoefficient(p)) : undefined;
        return inverse === undefined ? undefined : embed(inverse);
      },
      divideByInteger: (p, n) =>
        R.divideByInteger(R.zero, n) === undefined ? undefined : mapIfCan(p, (c) => R.divideByInteger(c, n)),
      symbols: () => towerSymbols({ base: R, embed }, [[variableName, variable]]),
      random: (source) => fromCoefficients(Array.from({ length: source.below(5) }, () => R.random(source))),
      toExpression: (p) => termsExpression(R, terms(p), variableName),
      ...own,
    }),
    categories: joining(UnivariatePolynomialRing, own),
  };
  const categories = joining(UnivariatePolynomialCategory, own);
  const ring = has(R, CommutativeRing)
    ? withUnivariateDivisibility<P, C>({ pseudoRemainder, ...U, base: R, commutative: true, categories }, defaults)
    : U;
  return rebuildable(ring, (base) => define({ ...own, base }));
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const UnivariatePolynomialCategory = {
  ...category<UnivariateKind>('UnivariatePolynomialCategory', [UnivariatePolynomialRing, CommutativeRing, Algebra], {
    'evaluation is multiplicative': (U, p, q, _r, draw) => {
      const x = draw(U.base);
      return U.base.equals(U.evaluate(U.mul(p, q), x), U.base.mul(U.evaluate(p, x), U.evaluate(q, x)));
    },
    'composition evaluates in turn': (U, p, q, _r, draw) => {
      const x = draw(U.base);
      return U.base.equals(U.evaluate(U.compose(p, q), x), U.evaluate(p, U.evaluate(q, x)));
    },
  }),
  define,
};
