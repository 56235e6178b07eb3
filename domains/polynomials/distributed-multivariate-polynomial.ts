import { binaryPower } from '../../categories/basic/iteration.ts';
import { has, requiring } from '../../categories/category.ts';
import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { PolynomialRing } from '../../categories/polynomials/polynomial-ring.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { Ring } from '../../categories/rings/ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { distributedDot, distributedProduct, powerByRecurrence } from './distributed-product.ts';
import { distributedExquo } from './distributed-quotient.ts';
import { IndexedExponents, type MonomialOrder } from './indexed-exponents.ts';
import type { Variables } from './ordered-variable-list.ts';

/** The non-zero terms of a polynomial, greatest monomial first. */
export type Distributed<C> = readonly Term<C>[];

/** The domain that `DistributedMultivariatePolynomial` builds over a commutative ring. */
export type DistributedRing<C> = PolynomialCategory<Distributed<C>, C>;

/** The term times a power of a variable. */
function shifted<C>({ coefficient, exponents }: Term<C>, variable: number, by: number): Term<C> {
  const moved = exponents.slice();
  moved[variable] += by;
  return { coefficient, exponents: moved };
}

/** R[x1, …, xn], as lists of terms under a monomial order. */
export function DistributedMultivariatePolynomial<C>(
  R: GcdDomain<C>,
  variables: Variables,
  order?: MonomialOrder,
): DistributedRing<C> & GcdDomain<Distributed<C>>;
export function DistributedMultivariatePolynomial<C>(
  R: IntegralDomain<C>,
  variables: Variables,
  order?: MonomialOrder,
): DistributedRing<C> & IntegralDomain<Distributed<C>>;
export function DistributedMultivariatePolynomial<C>(
  R: CommutativeRing<C>,
  variables: Variables,
  order?: MonomialOrder,
): DistributedRing<C>;
export function DistributedMultivariatePolynomial<C>(
  R: Ring<C>,
  variables: Variables,
  order?: MonomialOrder,
): PolynomialRing<Distributed<C>, C>;
export function DistributedMultivariatePolynomial<C>(
  R: Ring<C>,
  variables: Variables,
  order: MonomialOrder = 'lex',
): PolynomialRing<Distributed<C>, C> {
  type P = Distributed<C>;
  requiring(R, Ring, 'DistributedMultivariatePolynomial');
  const E = IndexedExponents(variables, order);
  const isNonZero = (term: Term<C>): boolean => !R.isZero(term.coefficient);
  const monomial = (coefficient: C, exponents: Exponents): P =>
    R.isZero(coefficient) ? [] : [{ coefficient, exponents }];
  const mul = (p: P, q: P): P => distributedProduct(R, E, p, q);

  function add(p: P, q: P): P {
    const sum: Term<C>[] = [];
    let [i, j] = [0, 0];
    while (i < p.length && j < q.length) {
      const sign = E.compare(p[i].exponents, q[j].exponents);
      if (sign !== 0) {
        sum.push(sign > 0 ? p[i++] : q[j++]);
        continue;
      }
      const coefficient = R.add(p[i].coefficient, q[j++].coefficient);
      if (!R.isZero(coefficient)) sum.push({ coefficient, exponents: p[i].exponents });
      i++;
    }
    while (i < p.length) sum.push(p[i++]);
    while (j < q.length) sum.push(q[j++]);
    return sum;
  }

  function fromTerms(terms: readonly Term<C>[]): P {
    const merged: Term<C>[] = [];
    for (const term of terms.toSorted((a, b) => E.compare(b.exponents, a.exponents))) {
      const last = merged[merged.length - 1];
      if (last === undefined || E.compare(last.exponents, term.exponents) !== 0) merged.push(term);
      else
        merged[merged.length - 1] = {
          coefficient: R.add(last.coefficient, term.coefficient),
          exponents: last.exponents,
        };
    }
    return merged.filter(isNonZero);
  }

  function pow(p: P, n: number | bigint): P {
    if (p.length !== 1 || !(n > 0) || !(typeof n === 'bigint' || Number.isInteger(n))) {
      const power = Number.isInteger(Number(n)) ? powerByRecurrence(R, p, Number(n)) : undefined;
      return power ?? binaryPower(mul, monomial(R.one, E.zero), p, n);
    }
    const exponents = p[0].exponents.map((e) => (e === 0 ? 0 : e * Number(n)));
    for (const e of exponents) checkEngineCap(ENGINE_CAPS.exponent, e, 'an exponent');
    return monomial(R.isOne(p[0].coefficient) ? R.one : R.pow(p[0].coefficient, n), exponents);
  }

  function mainVariable(p: P): number | undefined {
    let main = E.zero.length;
    // In the lexicographic order, the leading term holds it.
    for (const { exponents } of order === 'lex' ? p.slice(0, 1) : p) {
      for (let v = 0; v < main; v++) if (exponents[v] > 0) main = v;
    }
    return main < E.zero.length ? main : undefined;
  }

  // Dividing some terms by a common monomial keeps their order.
  function coefficientsIn(p: P, variable: number): P[] {
    const groups: Term<C>[][] = [];
    for (const term of p) {
      const degree = term.exponents[variable];
      checkEngineCap(ENGINE_CAPS.listLength, degree, 'the degree of a dense polynomial');
      while (groups.length <= degree) groups.push([]);
      groups[degree].push(degree === 0 ? term : shifted(term, variable, -degree));
    }
    return groups;
  }

  function derivative(p: P, variable: number): P {
    const multipliers: C[] = [];
    const terms: Term<C>[] = [];
    for (const { coefficient, exponents } of p) {
      const e = exponents[variable];
      const multiple = e === 0 ? R.zero : R.mul((multipliers[e] ??= R.fromInteger(BigInt(e))), coefficient);
      if (!R.isZero(multiple)) terms.push(shifted({ coefficient: multiple, exponents }, variable, -1));
    }
    return terms;
  }

  function fromCoefficientsIn(coefficients: readonly P[], variable: number): P {
    const terms: Term<C>[] = [];
    for (let k = coefficients.length - 1; k >= 0; k--) {
      for (const term of coefficients[k]) terms.push(k === 0 ? term : shifted(term, variable, k));
    }
    return terms.every((term, i) => i === 0 || E.compare(terms[i - 1].exponents, term.exponents) > 0)
      ? terms
      : fromTerms(terms);
  }

  return PolynomialCategory.define<P, C>({
    name: `DistributedMultivariatePolynomial(${R.name}, [${E.variables.names.join(', ')}], ${order})`,
    base: R,
    exponents: E,
    ...{ monomial, add, mul, pow, fromTerms, mainVariable, coefficientsIn, fromCoefficientsIn, derivative },
    ...(order === 'lex' && has(R, IntegralDomain) && { exquo: (a: P, b: P) => distributedExquo(R, a, b) }),
    terms: (p) => p,
    sum: (polynomials) => fromTerms(polynomials.flat()),
    dot: (left, right) => distributedDot(R, E, left, right),
    mapCoefficients: (p, map) =>
      p.map(({ coefficient, exponents }) => ({ coefficient: map(coefficient), exponents })).filter(isNonZero),
  });
}
