// Relative resolvents through a chain of primitive elements (Colin, sections 8.2 and 8.3).
//
// Let Θ be a primitive invariant of L relative to M, whose value θ is a simple root of its resolvent R. By Lagrange's
// formula an invariant P of L has the value of Σ σP Π (θ - τΘ) / R'(θ), over the cosets σ of L in M and the τ ≠ σ.
// That is an invariant of M, and so on up to a symmetric polynomial.
import { balancedFold } from '../../../../categories/basic/iteration.ts';
import { denseValue } from '../../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../../categories/rings/commutative-ring.ts';
import { compose, identity, type Permutation } from '../../../../domains/groups/permutation.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { FormProducts, formValue } from '../../../groups/linear-forms.ts';
import type { Equation } from '../equation.ts';
import { deformation } from './deformation.ts';
import type { Place } from './places.ts';
import {
  type Inclusion,
  type RelativeInvariant,
  relativeResolventBits,
  type ResolventOracle,
} from './resolvent-oracle.ts';

/** The greatest degree of the transformed invariant in any one variable. */
export function partialDegree({ invariant, transformation }: Omit<RelativeInvariant, 'cosets'>): number {
  const degrees = invariant.terms.flatMap((forms) =>
    forms[0].map((_, i) => forms.filter((form) => form[i] !== 0).length),
  );
  return degrees.reduce((a, b) => Math.max(a, b)) * (transformation.length - 1);
}

/** The conjugates of an invariant at a point. They share most of their terms, and each term is computed once. */
function conjugates<T>(
  S: CommutativeRing<T>,
  point: readonly T[],
  theta: RelativeInvariant,
): (sigma: Permutation) => T {
  const images = point.map((x) => denseValue(S, theta.transformation.map(S.fromInteger), x));
  const products = new FormProducts();
  const terms = theta.invariant.terms.map((forms) => products.product(forms));
  const known = new Map<string, T>();
  function valueOf(factors: readonly number[]): T {
    const key = String(factors);
    if (!known.has(key)) {
      const value =
        factors.length > 1
          ? S.mul(valueOf(factors.slice(0, -1)), valueOf(factors.slice(-1)))
          : formValue(S, products.forms[factors[0]], images);
      known.set(key, value);
    }
    return known.get(key)!;
  }
  return (sigma) => {
    const moved = terms.map((term) => products.act(sigma, term));
    return S.sum(moved.map(({ negative, factors }) => (negative ? S.neg(valueOf(factors)) : valueOf(factors))));
  };
}

function resolventAt<C>(
  f: Dense<C>,
  chain: readonly Inclusion<C>[],
  theta: RelativeInvariant,
  { field: F, image }: Place<C>,
): unknown[] | undefined {
  const degree = chain.reduce(
    (sum, level) => sum + (level.cosets.length - 1) * partialDegree(level),
    theta.cosets.length * partialDegree(theta),
  );
  const { series: S, variables, specialise } = deformation(F, f.map(image), degree);
  const Y = UnivariatePolynomial(S, 'y');
  const values = [...chain, theta].map((level) => conjugates(S, variables, level));

  /** The resolvent's coefficients as invariants of the group at `depth`, times the R'(θ) of the levels below it. */
  function lifted(depth: number, sigma: Permutation): Dense<Dense<unknown>> {
    const level = chain[depth];
    const cosets = (level ?? theta).cosets.map((tau) => compose(sigma, tau));
    if (!level) return Y.product(cosets.map((tau) => [S.neg(values[depth](tau)), S.one]));
    const fractions = cosets.map((tau) => ({
      above: lifted(depth + 1, compose(tau, level.subgroup.embedding)),
      below: S.sub(S.embed(image(level.root)), values[depth](tau)),
    }));
    const add = (a: (typeof fractions)[0], b: (typeof fractions)[0]): (typeof fractions)[0] => ({
      above: Y.add(Y.scale(b.below, a.above), Y.scale(a.below, b.above)),
      below: S.mul(a.below, b.below),
    });
    return balancedFold(add, { above: Y.zero, below: S.one }, fractions).above;
  }

  const multiple = lifted(0, identity(f.length - 1)).map(specialise);
  const inverse = F.recip(multiple[theta.cosets.length] ?? F.zero);
  return inverse === undefined ? undefined : multiple.map((c) => F.mul(c, inverse));
}

/** Specialises the invariants of the last group of a chain of inclusions; with none, the symmetric polynomials. */
export function byPrimitiveElements<C>(equation: Equation<C>, chain: readonly Inclusion<C>[] = []): ResolventOracle<C> {
  const { polynomial, places } = equation;
  return {
    resolvent: (theta) =>
      places.recover(relativeResolventBits(theta, places.rootBits), (place) =>
        resolventAt(polynomial, chain, theta, place),
      ),
    restricted: (inclusion) => byPrimitiveElements(equation, [...chain, inclusion]),
  };
}
