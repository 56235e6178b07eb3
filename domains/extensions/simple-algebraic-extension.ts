import { has, requiring } from '../../categories/category.ts';
import { mapIfCan, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExpression } from '../../categories/polynomials/univariate.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { rebuildable } from '../../categories/towers.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { toText } from '../../foundation/printing/notation.ts';
import { hasIrreducibleModulus } from './irreducibility.ts';
import { rationalized } from './monogenic-algebra.ts';
import { quotientAlgebra, type QuotientAlgebra } from './quotient-algebra.ts';

/** K(a), for a root a of an irreducible polynomial. */
export type ExtensionField<C> = QuotientAlgebra<C> & Field<Dense<C>>;

function asIntegralDomain<C>(R: IntegralDomain<C>, A: QuotientAlgebra<C>): QuotientAlgebra<C> {
  const exquo = (a: Dense<C>, b: Dense<C>): Dense<C> | undefined => {
    if (A.isZero(b)) return undefined;
    const { cofactor, constant } = rationalized(A, b);
    return mapIfCan(A.mul(a, cofactor), (c) => R.exquo(c, constant));
  };
  return { ...A, ...IntegralDomain.define({ ...A, exquo }) };
}

/** The algebra as a field. The caller has proven its modulus irreducible. */
export function asField<C>(A: QuotientAlgebra<C>): ExtensionField<C> {
  const own = { ...A, inverse: (a: Dense<C>): Dense<C> => A.recip(a)! };
  const K = A.base;
  if (!has(K, FiniteFieldCategory)) return { ...A, ...Field.define(own) };
  const digit = (index: bigint, i: number): C => K.elementAt((index / K.size ** BigInt(i)) % K.size);
  const finite = FiniteFieldCategory.define<Dense<C>>({
    ...own,
    size: K.size ** BigInt(A.rank),
    elementAt: (index) =>
      trimmed(
        K,
        Array.from({ length: A.rank }, (_, i) => digit(index, i)),
      ),
    indexOf: (a) => a.reduceRight((index, c) => index * K.size + K.indexOf(c), 0n),
  });
  return { ...A, ...finite };
}

/**
 * R[a] modulo a monic polynomial. When the modulus is proven irreducible, which takes a finite base or one that can
 * factor, it is a `Field` over a field and an `IntegralDomain` over a ring with gcds.
 */
export function SimpleAlgebraicExtension<C>(R: CommutativeRing<C>, modulus: Dense<C>, name = 'a'): QuotientAlgebra<C> {
  const A = quotientAlgebra(R, modulus, name);
  const isDomain = has(R, GcdDomain) && hasIrreducibleModulus(A);
  const ring = !isDomain ? A : has(R, Field) ? asField(A) : asIntegralDomain(R, A);
  return rebuildable(ring, (base) => SimpleAlgebraicExtension(base, modulus, name));
}

/** `SimpleAlgebraicExtension` typed as a field. It refuses a modulus that it cannot prove irreducible. */
export function ExtensionField<C>(K: Field<C>, modulus: Dense<C>, name = 'a'): ExtensionField<C> {
  const A = quotientAlgebra(requiring(K, Field, 'ExtensionField'), modulus, name);
  const irreducible = hasIrreducibleModulus(A);
  if (irreducible) return asField(A);
  if (irreducible === undefined) {
    throw new UnsupportedError(`${K.name} cannot factor, so it cannot test the modulus; take it from a registry`);
  }
  throw new InvalidError(`${toText(denseExpression(K, modulus, name))} is reducible, so it defines no field`);
}
