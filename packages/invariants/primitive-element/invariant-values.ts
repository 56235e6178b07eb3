import type { PolynomialCategory } from '../../../categories/polynomials/multivariate.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { integralForm } from '../../../categories/rings/integral-form.ts';
import { Fraction, type Ratio } from '../../../domains/numbers/fraction.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { SymmetricPolynomials } from '../../../domains/symmetric/symmetric-polynomials.ts';
import type { Control } from '../../../foundation/control.ts';
import { SymmetricBases } from '../../symmetric/symmetric-bases.ts';

/** A homomorphism from the invariants of a group to a field: to rational functions, or to numbers. */
export interface InvariantValues<P, T> {
  readonly field: Field<T>;
  value(invariant: P): T;
}

/** Symmetric polynomials as rational functions of e1, …, en. */
export function inElementary<P, C>(
  K: Field<C>,
  ring: PolynomialCategory<P, C>,
  control?: Control,
): InvariantValues<P, Ratio<unknown>> {
  const bases = new SymmetricBases(SymmetricPolynomials(K, ring.variables.names.length), control);
  // Over Q the numerators and denominators are integral, for the sake of their gcds.
  const { base, commonDenominator } = integralForm(K);
  const E = DistributedMultivariatePolynomial(base, bases.elementaryRing.variables.names);
  const field = Fraction(E);
  return {
    field,
    value(invariant) {
      const terms = bases.toElementary(bases.ring.fromExpanded(ring.terms(invariant)));
      const { numerators, denominator } = commonDenominator(terms.map(({ coefficient }) => coefficient));
      return field.fraction(
        terms.map((term, k) => ({ ...term, coefficient: numerators[k] })),
        E.embed(denominator),
      );
    },
  };
}
