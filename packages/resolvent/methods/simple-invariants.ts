import { has } from '../../../categories/category.ts';
import { mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Exponents, Term } from '../../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import { IntegralDomain } from '../../../categories/rings/integral-domain.ts';
import { groupedBy } from '../../../foundation/grouping.ts';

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
  const freePart = ({ exponents }: Term<C>): Exponents => exponents.map((e, v) => (free.includes(v) ? e : 0));
  const frozen = (term: Term<C>): Term<C> => ({
    ...term,
    exponents: P.exponents.subtractIfCan(term.exponents, freePart(term))!,
  });
  const byMonomial = groupedBy(P.terms(p), (term) => `${freePart(term)}`);
  const rest = byMonomial.get(`${P.exponents.zero}`) ?? [];
  const rows = [...byMonomial.values()]
    .filter((terms) => terms !== rest)
    .map((terms) => ({ exponents: freePart(terms[0]), terms: terms.map(frozen) }));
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
