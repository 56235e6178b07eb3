import { has } from '../category.ts';
import { GcdDomain } from '../rings/gcd-domain.ts';
import { IntegralDomain } from '../rings/integral-domain.ts';
import { denseExquo } from './dense-division.ts';
import { denseGcd } from './dense-gcd.ts';
import type { PolynomialCategory } from './multivariate.ts';

/** The conditional exports of R[x1, …, xn]: exact division and gcds, by recursion on the greatest variable. */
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

  const gcd = (a: P, b: P): P => {
    const v = mainVariable(a, b);
    if (v === Infinity) return P.embed(R.gcd(P.retract(a)!, P.retract(b)!));
    const coefficients = denseGcd(withGcd, P.coefficientsIn(a, v), P.coefficientsIn(b, v));
    return integral.normalize(P.fromCoefficientsIn(coefficients, v));
  };
  const withGcd = GcdDomain.define<P>({ gcd, ...integral });
  return { ...P, ...withGcd };
}
