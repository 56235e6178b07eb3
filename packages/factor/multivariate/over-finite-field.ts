// Polynomials in x over K[t], for a finite field K. Their factors are those over K(t), by Gauss's lemma.
import { denseContent } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { factorsAtGoodPlace } from './bivariate/separable.ts';
import { factorWithParameters } from './with-parameters.ts';

/**
 * The primitive irreducible factors of positive degree in x, by degree. `unit` is the content, a polynomial in t.
 * It is `factorWithParameters`, but a separable polynomial is never written as a list of terms.
 */
export function factorBivariateOverFiniteField<C>(
  K: FiniteFieldCategory<C>,
  f: Dense<Dense<C>>,
  control?: Control,
): Factorization<Dense<Dense<C>>> {
  if (f.length === 0) throw new InvalidError('zero has no factorization');
  const Kt = UnivariatePolynomial(K, 't');
  const factors = f.length === 1 ? [] : factorsAtGoodPlace(K, f, control);
  if (!factors) return factorWithParameters(Kt, f, control);
  return {
    unit: [denseContent(Kt, f)],
    factors: factors.sort((g, h) => g.length - h.length).map((factor) => ({ factor, multiplicity: 1 })),
  };
}
