import { requiring } from '../../../categories/category.ts';
import { denseExquo } from '../../../categories/polynomials/dense-division.ts';
import {
  denseGcd,
  densePrimitivePart,
  isSquareFree,
  squareFreePart,
} from '../../../categories/polynomials/dense-gcd.ts';
import { exchangeVariables } from '../../../categories/polynomials/kronecker.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import { Field } from '../../../categories/rings/field.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError, UnsupportedError } from '../../../foundation/errors.ts';
import { isNumberField } from '../../fields/number-field.ts';
import { factorOverTower, gcdOverTower } from '../number-fields/capabilities.ts';

/** A polynomial over K(a). */
/** @inline */
type Polynomial<C> = Dense<Dense<C>>;

/** f(x - shift), for the first multiple `shift` of the generator that makes its norm square-free. Nearly all do. */
export function squareFreeNorm<C>(
  L: ExtensionField<C>,
  K: Field<C>,
  f: Polynomial<C>,
): { shift: Dense<C>; moved: Polynomial<C>; norm: Dense<C> } {
  const overK = UnivariatePolynomial(K);
  const extension = quotientAlgebra(overK, L.modulus.map(overK.embed), 'a');
  for (let k = 0; ; k = k > 0 ? -k : 1 - k) {
    const shift = L.multiple(L.generator, k);
    const moved = k === 0 ? f : UnivariatePolynomial(L).compose(f, [L.neg(shift), L.one]);
    const norm = extension.norm(exchangeVariables(K, moved));
    if (isSquareFree(K, norm)) return { shift, moved, norm };
  }
}

/** The factors of a monic square-free f (Trager, 1976): each irreducible factor of such a norm holds exactly one. */
function byNorms<C>(L: ExtensionField<C>, K: Field<C>, f: Polynomial<C>, control?: Control): Polynomial<C>[] {
  if (f.length === 2) return [f];
  const { shift, moved, norm } = squareFreeNorm(L, K, f);
  const { factors } = K.polynomialFactors!(norm, control);
  if (factors.length === 1) return [f];
  const { compose } = UnivariatePolynomial(L);
  return factors.map(({ factor }) => compose(denseGcd(L, moved, factor.map(L.embed)), [shift, L.one]));
}

/**
 * The monic irreducible factors over a simple extension of a field of characteristic zero that can factor: by Belabas's
 * method over a number field, and else by norms.
 */
export function factorOverExtension<C>(
  L: ExtensionField<C>,
  f: Polynomial<C>,
  control?: Control,
): Factorization<Polynomial<C>> {
  if (isNumberField(L)) return factorOverTower(L, f, control);
  const K = requiring(L.base, Field, "Trager's algorithm");
  if (!K.polynomialFactors || K.characteristic !== 0n) {
    throw new UnsupportedError(`Trager's algorithm needs a base of characteristic 0 that can factor, not ${K.name}`);
  }
  if (f.length === 0) throw new InvalidError('zero has no factorization');
  const monic = densePrimitivePart(L, f);
  // What splits over K needs only the smaller norms of its parts.
  if (monic.every((c) => c.length <= 1)) {
    const { factors } = K.polynomialFactors(
      monic.map((c) => c[0] ?? K.zero),
      control,
    );
    const refined = factors.flatMap(({ factor, multiplicity }) =>
      byNorms(L, K, factor.map(L.embed), control).map((part) => ({ factor: part, multiplicity })),
    );
    return { unit: f.slice(-1), factors: refined.sort((a, b) => a.factor.length - b.factor.length) };
  }
  const radical = squareFreePart(L, monic);
  const repeated = denseExquo(L, monic, radical)!;
  const factors = byNorms(L, K, radical, control).map((factor) => {
    let multiplicity = 1;
    for (let rest = denseExquo(L, repeated, factor); rest; rest = denseExquo(L, rest, factor)) multiplicity++;
    return { factor, multiplicity };
  });
  return { unit: f.slice(-1), factors };
}

/** The extension with `polynomialFactors`, and if it is a number field with modular gcds. */
export function withFactoring<C>(L: ExtensionField<C>): ExtensionField<C> {
  const equipped: ExtensionField<C> = {
    ...(isNumberField(L) && { polynomialGcd: (f, g) => gcdOverTower(equipped, f, g) }),
    polynomialFactors: (f, control) => factorOverExtension(equipped, f, control),
    ...L,
  };
  return equipped;
}
