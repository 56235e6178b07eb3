import { binaryPower } from '../../categories/basic/iteration.ts';
import { denseProduct, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { quotientAlgebra } from '../extensions/quotient-algebra.ts';
import type { ResidueField } from '../extensions/residue-fields.ts';
import { asField } from '../extensions/simple-algebraic-extension.ts';
import { liftedFrobenius, unitInverse } from './newton-lifting.ts';
import type { FiniteExtension, TruncatedLocalRing } from './truncated-local-ring.ts';

/** An element by its coordinates on the powers of the generator. Each is a polynomial in t, modulo a power of the prime. */
export type LocalSeries<C> = Dense<Dense<C>>;

/**
 * The power series at a prime of K[t], extended by a root of `modulus`, which is monic and irreducible over the residue
 * field of that prime. It has the precision 1, and `withPrecision` gives any other.
 */
export function unramifiedSeries<C>(
  K: FiniteFieldCategory<C>,
  place: ResidueField<C>,
  modulus: Dense<unknown>,
): TruncatedLocalRing<LocalSeries<C>, Dense<unknown>> {
  type Series = TruncatedLocalRing<LocalSeries<C>, Dense<unknown>>;
  const residueField = asField(quotientAlgebra(place.field, modulus, 'w')) as unknown as FiniteExtension<
    Dense<unknown>
  >;
  const rings = new Map<number, Series>();

  function ringAt(precision: number): Series {
    const power = binaryPower((a, b) => denseProduct(K, a, b), [K.one], place.prime, precision);
    const base = quotientAlgebra(K, power, 't');
    const algebra = quotientAlgebra(base, modulus.map(place.lift), 'w');
    let frobenius: Series['frobenius'] | undefined;
    const R: Series = {
      ...algebra,
      ...{ precision, residueField, withPrecision },
      recip: (a) => unitInverse(R, a),
      residue: (a) => trimmed(place.field, a.map(place.reduce)),
      fromResidue: (r) => r.map(place.lift),
      fromAnyPrecision: (a) => trimmed(base, a.map(base.reduce)),
      frobenius: (a) => (a.length < 2 ? a : (frobenius ??= liftedFrobenius(R))(a)),
    };
    return R;
  }
  function withPrecision(precision: number): Series {
    if (!rings.has(precision)) rings.set(precision, ringAt(precision));
    return rings.get(precision)!;
  }
  return withPrecision(1);
}
