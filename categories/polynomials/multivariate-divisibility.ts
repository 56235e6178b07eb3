import { InvalidError } from '../../foundation/errors.ts';
import { has } from '../category.ts';
import type { Factorization } from '../rings/capabilities.ts';
import { GcdDomain } from '../rings/gcd-domain.ts';
import { IntegralDomain } from '../rings/integral-domain.ts';
import { mapFactorization, UniqueFactorizationDomain } from '../rings/unique-factorization-domain.ts';
import { denseExquo } from './dense-division.ts';
import { denseGcd } from './dense-gcd.ts';
import { interpolationGcd } from './interpolation-gcd.ts';
import type { PolynomialCategory } from './multivariate.ts';

/** Gauss's lemma: the factors of the content, then the primitive ones, by total degree. */
function factorPolynomial<P, C>(
  P: PolynomialCategory<P, C> & GcdDomain<P>,
  R: UniqueFactorizationDomain<C>,
  p: P,
): Factorization<P> {
  if (P.isZero(p)) throw new InvalidError('zero has no factorization');
  const leading = (q: P): C => P.leadingTerm(q)!.coefficient;
  const primitive = R.multivariateFactors!(P.terms(p))
    .map((part) => ({ ...part, factor: P.normalize(P.fromTerms(part.factor)) }))
    .sort((a, b) => P.totalDegree(a.factor) - P.totalDegree(b.factor));
  const divisor = R.product(primitive.map(({ factor, multiplicity }) => R.pow(leading(factor), multiplicity)));
  const { unit, factors } = mapFactorization(R.factor(R.div(leading(p), divisor)), P.embed);
  return { unit, factors: [...factors, ...primitive] };
}

/**
 * The conditional exports of R[x1, …, xn]: exact division, gcds and factors. Where R has no `multivariateGcd`, gcds come
 * by interpolation or else by subresultants.
 */
export function withMultivariateDivisibility<P, C>(P: PolynomialCategory<P, C>): PolynomialCategory<P, C> {
  const R = P.base;
  if (!has(R, IntegralDomain)) return P;
  const mainVariable = (a: P, b: P): number => Math.min(P.mainVariable(a) ?? Infinity, P.mainVariable(b) ?? Infinity);

  const exquo = (a: P, b: P): P | undefined => {
    if (P.isOne(b)) return a;
    const v = mainVariable(a, b);
    if (v === Infinity) {
      const quotient = R.exquo(P.retract(a)!, P.retract(b)!);
      return quotient === undefined ? undefined : P.embed(quotient);
    }
    const quotient = denseExquo(integral, P.coefficientsIn(a, v), P.coefficientsIn(b, v));
    return quotient && P.fromCoefficientsIn(quotient, v);
  };
  const unitPart = (p: P): P => P.embed(R.unitPart(P.leadingTerm(p)?.coefficient ?? R.zero));
  const integral = IntegralDomain.define<P>({ exquo, unitPart, ...P });
  if (!has(R, GcdDomain)) return { ...P, ...integral };

  const constants = (p: P, v: number): C[] => P.coefficientsIn(p, v).map((c) => P.retract(c)!);
  const someGcd = (a: P, b: P): P => {
    if (P.isZero(a) || P.isZero(b)) return P.add(a, b);
    const bulk = R.multivariateGcd?.(P.terms(a), P.terms(b));
    if (bulk) return P.fromTerms(bulk);
    const [inA, inB] = [P.variablesOf(a), P.variablesOf(b)];
    const lone = inA.find((v) => !inB.includes(v)) ?? inB.find((v) => !inA.includes(v));
    if (lone !== undefined) {
      const parts = [...P.coefficientsIn(a, lone), ...P.coefficientsIn(b, lone)];
      parts.sort((p, q) => P.totalDegree(p) - P.totalDegree(q));
      return parts.reduce((common, part) => (ring.isUnit(common) ? common : someGcd(common, part)));
    }
    if (inA.length === 0) return P.embed(R.gcd(P.retract(a)!, P.retract(b)!));
    const [v] = inA;
    if (inA.length === 1) return P.fromCoefficientsIn(denseGcd(R, constants(a, v), constants(b, v)).map(P.embed), v);
    return (
      interpolationGcd(ring, R, a, b, inA.at(-1)!) ??
      P.fromCoefficientsIn(denseGcd(ring, P.coefficientsIn(a, v), P.coefficientsIn(b, v)), v)
    );
  };
  const gcd = (a: P, b: P): P => integral.normalize(someGcd(a, b));
  const ring: PolynomialCategory<P, C> & GcdDomain<P> = { ...P, ...GcdDomain.define<P>({ gcd, ...integral }) };
  if (!R.multivariateFactors || !has(R, UniqueFactorizationDomain)) return ring;
  return { ...ring, ...UniqueFactorizationDomain.define<P>({ factor: (p) => factorPolynomial(ring, R, p), ...ring }) };
}
