import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { type ExtensionNeeds, type RingExtension, towerSymbols } from '../rings/ring-extension.ts';
import { mapIfCan } from './dense-arithmetic.ts';
import type { Term } from './monomials.ts';
import type { PolynomialRingOperations } from './multivariate.ts';
import type { PolynomialRing } from './polynomial-ring.ts';
import { evaluateTerms, permuteExponents } from './terms.ts';

type Defaults<P, C> = Omit<PolynomialRing<P, C>, keyof RingExtension<P, C>> &
  Pick<
    RingExtension<P, C>,
    Exclude<ExtensionNeeds, 'random'> | 'isZero' | 'scale' | 'recip' | 'divideByInteger' | 'symbols'
  >;

/** Every operation of a polynomial ring through term lists. `ring` gives the finished ring, with its overrides. */
export function multivariateDefaults<P, C>(
  own: PolynomialRingOperations<P, C>,
  ring: () => PolynomialRing<P, C>,
): Defaults<P, C> {
  const { base: R, exponents: E, terms, monomial } = own;
  const { names } = E.variables;
  const embed = (c: C): P => monomial(c, E.zero);
  const mapTerms = (p: P, map: (term: Term<C>) => Term<C>): P => ring().fromTerms(terms(p).map(map));
  const greatest = (p: P, measure: (term: Term<C>) => number): number =>
    terms(p).reduce((most, term) => Math.max(most, measure(term)), -1);
  const times = (p: P, by: Term<C>): P =>
    mapTerms(p, (term) => ({
      coefficient: R.mul(term.coefficient, by.coefficient),
      exponents: E.add(term.exponents, by.exponents),
    }));

  return {
    variables: E.variables,
    zero: embed(R.zero),
    embed,
    isZero: (p) => terms(p).length === 0,
    equals(p, q) {
      const [a, b] = [terms(p), terms(q)];
      const same = (s: Term<C>, t: Term<C>): boolean =>
        E.equals(s.exponents, t.exponents) && R.equals(s.coefficient, t.coefficient);
      return a.length === b.length && a.every((term, i) => same(term, b[i]));
    },
    neg: (p) => ring().mapCoefficients(p, (c) => R.neg(c)),
    scale: (scalar, p) => ring().mapCoefficients(p, (c) => R.mul(scalar, c)),
    mul: (p, q) => ring().sum(terms(q).map((term) => times(p, term))),
    recip(p) {
      const inverse = R.recip(ring().retract(p) ?? R.zero);
      return inverse === undefined ? undefined : embed(inverse);
    },
    divideByInteger(p, n) {
      if (R.divideByInteger(R.zero, n) === undefined) return undefined;
      const all = terms(p);
      const quotients = mapIfCan(all, ({ coefficient }) => R.divideByInteger(coefficient, n));
      return quotients && ring().fromTerms(all.map(({ exponents }, i) => ({ coefficient: quotients[i], exponents })));
    },
    symbols: () =>
      towerSymbols(
        { base: R, embed },
        names.map((name, v) => [name, ring().variable(v)]),
      ),
    toExpression: (p) =>
      Expression.sum(
        terms(p).map((term) => Expression.term(R.toExpression(term.coefficient), E.toExpression(term.exponents))),
      ),

    fromTerms: (list) => ring().sum(list.map(({ coefficient, exponents }) => monomial(coefficient, exponents))),
    variable(which) {
      const v = typeof which === 'string' ? E.variables.named(which) : which;
      if (names[v] === undefined) throw new InvalidError(`${own.name} has no variable at position ${v}`);
      return monomial(R.one, E.single(v, 1));
    },
    leadingTerm: (p) => terms(p)[0],
    retract(p) {
      const leading = ring().leadingTerm(p);
      return leading === undefined ? R.zero : E.isZero(leading.exponents) ? leading.coefficient : undefined;
    },
    mainVariable: (p) => ring().variablesOf(p)[0],
    variablesOf(p) {
      const all = terms(p);
      return [...names.keys()].filter((v) => all.some(({ exponents }) => exponents[v] > 0));
    },
    degree: (p, v) => greatest(p, ({ exponents }) => exponents[v]),
    totalDegree: (p) => greatest(p, ({ exponents }) => E.totalDegree(exponents)),
    coefficientsIn(p, v) {
      const groups: Term<C>[][] = [];
      for (const { coefficient, exponents } of terms(p)) {
        (groups[exponents[v]] ??= []).push({ coefficient, exponents: exponents.with(v, 0) });
      }
      checkEngineCap(ENGINE_CAPS.listLength, ring().degree(p, v), 'the degree of a dense polynomial');
      return Array.from(groups, (group) => ring().fromTerms(group ?? []));
    },
    fromCoefficientsIn: (coefficients, v) =>
      ring().sum(coefficients.map((c, k) => times(c, { coefficient: R.one, exponents: E.single(v, k) }))),
    mapCoefficients: (p, map) =>
      mapTerms(p, ({ coefficient, exponents }) => ({ coefficient: map(coefficient), exponents })),
    derivative: (p, v) =>
      mapTerms(p, ({ coefficient, exponents }) => ({
        coefficient: R.mul(R.fromInteger(BigInt(exponents[v])), coefficient),
        exponents: exponents.with(v, Math.max(exponents[v] - 1, 0)),
      })),
    permute: (p, images) =>
      mapTerms(p, ({ coefficient, exponents }) => ({ coefficient, exponents: permuteExponents(exponents, images) })),
    substitute: (p, values) => evaluateTerms(ring(), terms(p), embed, values),
    evaluate: (p, point) => evaluateTerms(R, terms(p), (c) => c, point),
    ...own,
  };
}
