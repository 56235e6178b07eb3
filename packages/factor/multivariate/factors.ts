// Factoring in several variables over Z or a field: what comes apart before any lifting.
import { requiring } from '../../../categories/category.ts';
import type { Terms } from '../../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../../categories/polynomials/terms.ts';
import { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { Control } from '../../../foundation/control.ts';
import { univariateFactors } from '../univariate.ts';
import { quotientOfTerms } from './bivariate/terms.ts';
import { gcdOfTerms } from './gcd.ts';
import { factorsOfSeparable } from './separable-factors.ts';
import { inFewerVariables, isIndecomposablePyramid, monomialContent, withoutMonomial } from './support.ts';
import {
  fromDense,
  mapMonomials,
  mapScalars,
  type FactorPower,
  primitivePart,
  type TermRing,
  toDense,
  variablesIn,
} from './terms.ts';

type Powers<C> = FactorPower<Terms<C>>[];

function inOneVariable<C>(P: TermRing<C>, f: Terms<C>, x: number, control?: Control): Powers<C> {
  const { factors } = univariateFactors(P.base, toDense(P, f, x), control);
  return factors.map((part) => ({ ...part, factor: fromDense(P.base, part.factor, x, P.exponents.zero.length) }));
}

/** Over a finite field, a polynomial whose derivatives all vanish is a p-th power. */
function ofPower<C>(P: TermRing<C>, K: FiniteFieldCategory<C>, f: Terms<C>, control?: Control): Powers<C> {
  const p = Number(K.characteristic);
  const root = mapMonomials(mapScalars(f, K.inverseFrobenius), (exponents) => exponents.map((e) => e / p));
  return factorsOfTerms(P, root, control).map((part) => ({ ...part, multiplicity: p * part.multiplicity }));
}

/**
 * f / gcd(f, ∂f/∂x) is the product of the factors that are separable in x and whose multiplicity is no multiple of the
 * characteristic. What is left of the gcd after them, such as the content in x, has the derivative zero.
 */
function byDerivative<C>(P: TermRing<C>, f: Terms<C>, x: number, derivative: Terms<C>, control?: Control): Powers<C> {
  let rest = gcdOfTerms(P, f, derivative, control);
  if (P.isUnit(rest)) return factorsOfSeparable(P, f, x, control).map((factor) => ({ factor, multiplicity: 1 }));
  // The radical may have fewer variables, or a better main one.
  const powers = factorsOfTerms(P, quotientOfTerms(P, f, rest)!, control).map(({ factor }) => {
    let multiplicity = 1;
    for (let next; (next = quotientOfTerms(P, rest, factor)); rest = next) multiplicity++;
    return { factor, multiplicity };
  });
  return [...powers, ...factorsOfTerms(P, rest, control)];
}

function withoutVariableFactors<C>(P: TermRing<C>, f: Terms<C>, control?: Control): Powers<C> {
  if (f.length === 1) return [];
  if (isIndecomposablePyramid(f)) return [{ factor: primitivePart(P.base, f), multiplicity: 1 }];
  const fewer = inFewerVariables(f);
  if (fewer) {
    return factorsOfTerms(P, fewer.simpler, control).map((part) => ({ ...part, factor: fewer.back(part.factor) }));
  }
  const degrees = partialDegrees(f);
  const variables = variablesIn(f).sort((v, w) => degrees[v] - degrees[w]);
  if (variables.length === 1) return inOneVariable(P, f, variables[0], control);
  for (const x of variables) {
    const derivative = P.derivative(f, x);
    if (derivative.length > 0) return byDerivative(P, f, x, derivative, control);
  }
  return ofPower(P, requiring(P.base, FiniteFieldCategory, 'a p-th root'), f, control);
}

/** The irreducible factors of positive degree of a non-zero polynomial, each primitive and up to a unit. */
export function factorsOfTerms<C>(P: TermRing<C>, f: Terms<C>, control?: Control): Powers<C> {
  const least = monomialContent(f);
  const variables = least.flatMap((multiplicity, v) =>
    multiplicity > 0 ? [{ factor: P.variable(v), multiplicity }] : [],
  );
  return [...variables, ...withoutVariableFactors(P, withoutMonomial(f, least), control)];
}
