import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { binomial } from '../../domains/numbers/integer-arithmetic.ts';
import type { SymmetricRing } from '../../domains/symmetric/symmetric-polynomials.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkLimit } from '../../foundation/limits.ts';

/**
 * The terms in e1, e2, … of a symmetric polynomial, by the operations of its ring (Waring; Gauss): its leading term is
 * that of one product of elementary polynomials, which is taken away. Any monomial order will do.
 */
export function byLeadingTerms<P, C>(
  S: SymmetricRing<C>,
  ring: PolynomialCategory<P, C>,
  p: P,
  control?: Control,
): Term<C>[] {
  const E = ring.exponents;
  // For each elementary polynomial: its set and degree, and the least variable of its leading term and the next one.
  const basis = S.group.orbits().flatMap((variables, set) => {
    const descending = variables.toSorted((v, w) => E.compare(E.single(w, 1), E.single(v, 1)));
    return descending.map((last, k) => ({ set, degree: k + 1, last, next: descending.at(k + 1) }));
  });
  const powers = basis.map((): P[] => [ring.one]);

  /** One factor at a time, which for polynomials in many variables is cheaper than squaring. */
  function power(i: number, e: number): P {
    const [{ degree, set }, known] = [basis[i], powers[i]];
    known[1] ??= ring.fromTerms(S.expand(S.elementary(degree, set), control?.limits));
    while (known.length <= e) known.push(ring.mul(known.at(-1)!, known[1]));
    return known[e];
  }

  /** The terms of a product are bounded by the choices among those of its factors, and by the monomials of its degree. */
  function termsBound(exponents: Exponents, set: number): bigint {
    const n = S.sizes[set];
    let [weight, choices] = [0, 1n];
    basis.forEach(({ degree, set: own }, i) => {
      if (own !== set || exponents[i] === 0) return;
      weight += degree * exponents[i];
      choices *= binomial(Number(binomial(n, degree)) + exponents[i] - 1, exponents[i]);
    });
    const monomials = binomial(weight + n - 1, n - 1);
    return choices < monomials ? choices : monomials;
  }

  const terms: Term<C>[] = [];
  let formed = 0n;
  while (!ring.isZero(p)) {
    checkpoint(control, 'leading terms', terms.length);
    const { coefficient, exponents: lead } = ring.leadingTerm(p)!;
    const exponents = basis.map(({ last, next }) => lead[last] - (next === undefined ? 0 : lead[next]));
    const bound = S.sizes.reduce((product, _, set) => product * termsBound(exponents, set), 1n);
    // The lower powers of each factor are formed on the way.
    const needed = formed + bound * BigInt(Math.max(...exponents));
    checkLimit('terms', needed, 'the bound on the terms of the expanded products', control?.limits);
    formed += bound;
    const product = ring.product(exponents.flatMap((e, i) => (e > 0 ? [power(i, e)] : [])));
    p = ring.sub(p, ring.scale(coefficient, product));
    terms.push({ coefficient, exponents });
  }
  return terms;
}
