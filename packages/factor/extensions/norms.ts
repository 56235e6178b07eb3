// Trager's factoring (1976): each irreducible factor of a square-free norm holds exactly one of the polynomial.
import { denseGcd, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import { exchangeVariables } from '../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';

/** A polynomial over K(a). */
type Polynomial<C> = Dense<Dense<C>>;

/** The norm from L[x] to K[x]. */
type Norm<C> = (f: Polynomial<C>) => Dense<C>;

function byDeterminant<C>(L: ExtensionField<C>, K: Field<C>): Norm<C> {
  const overK = UnivariatePolynomial(K);
  const extension = quotientAlgebra(overK, L.modulus.map(overK.embed), 'a');
  return (f) => extension.norm(exchangeVariables(K, f));
}

/** f(x - shift), for the first multiple `shift` of the generator that makes its norm square-free. Nearly all do. */
export function squareFreeNorm<C>(
  L: ExtensionField<C>,
  K: Field<C>,
  f: Polynomial<C>,
  normOf: Norm<C> = byDeterminant(L, K),
): { shift: Dense<C>; moved: Polynomial<C>; norm: Dense<C> } {
  for (let k = 0; ; k = k > 0 ? -k : 1 - k) {
    const shift = L.multiple(L.generator, k);
    const moved = k === 0 ? f : UnivariatePolynomial(L).compose(f, [L.neg(shift), L.one]);
    const norm = normOf(moved);
    if (isSquareFree(K, norm)) return { shift, moved, norm };
  }
}

/** The factors of a monic square-free f, where K can factor. */
export function byNorms<C>(
  L: ExtensionField<C>,
  K: Field<C>,
  f: Polynomial<C>,
  control?: Control,
  normOf?: Norm<C>,
): Polynomial<C>[] {
  if (f.length === 2) return [f];
  const { shift, moved, norm } = squareFreeNorm(L, K, f, normOf);
  const { factors } = K.polynomialFactors!(norm, control);
  if (factors.length === 1) return [f];
  const { compose } = UnivariatePolynomial(L);
  return factors.map(({ factor }) => compose(denseGcd(L, factor.map(L.embed), moved), [shift, L.one]));
}
