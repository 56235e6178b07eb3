import { has } from '../../../categories/category.ts';
import { mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Exponents, Term } from '../../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import { IntegralDomain } from '../../../categories/rings/integral-domain.ts';

/** scale * inner + shift, where `inner` holds the free variables only, and the others hold none of them. */
export interface SimpleForm<P> {
  readonly scale: P;
  readonly inner: P;
  readonly shift: P;
}

/** The simple form of a polynomial that holds some of the free variables (Lehobey, 3.6), if one is found. */
export function simpleForm<P, C>(
  P: PolynomialCategory<P, C>,
  p: P,
  free: readonly number[],
): SimpleForm<P> | undefined {
  const R = P.base;
  const byMonomial = new Map<string, { exponents: Exponents; terms: Term<C>[] }>();
  const rest: Term<C>[] = [];
  for (const term of P.terms(p)) {
    const exponents = term.exponents.map((e, v) => (free.includes(v) ? e : 0));
    if (!byMonomial.has(`${exponents}`) && !P.exponents.isZero(exponents)) {
      byMonomial.set(`${exponents}`, { exponents, terms: [] });
    }
    const frozen = { ...term, exponents: P.exponents.subtractIfCan(term.exponents, exponents)! };
    (byMonomial.get(`${exponents}`)?.terms ?? rest).push(frozen);
  }
  const rows = [...byMonomial.values()];
  const quotient = (a: C, b: C): C | undefined =>
    R.equals(a, b) ? R.one : has(R, IntegralDomain) ? R.exquo(a, b) : undefined;
  const dividedBy = (terms: readonly Term<C>[], b: C): Term<C>[] | undefined =>
    mapIfCan(terms, ({ coefficient: a, exponents }) => {
      const coefficient = quotient(a, b);
      return coefficient === undefined ? undefined : { coefficient, exponents };
    });

  // The number in front of the first row goes to the inner invariant if it can, and else stays in the scale.
  const first = rows[0].terms;
  const scale = dividedBy(first, first[0].coefficient) ?? first;
  const heads = rows.map(({ exponents, terms }) => ({ coefficient: terms[0].coefficient, exponents }));
  const inner = R.isOne(scale[0].coefficient) ? heads : dividedBy(heads, scale[0].coefficient);
  if (!inner) return undefined;
  const form = { scale: P.fromTerms(scale), inner: P.fromTerms(inner), shift: P.fromTerms(rest) };
  return P.equals(P.add(P.mul(form.scale, form.inner), form.shift), p) ? form : undefined;
}
