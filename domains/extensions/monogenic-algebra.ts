import { category, type Kind } from '../../categories/category.ts';
import { denseValue } from '../../categories/polynomials/dense-arithmetic.ts';
import { Algebra } from '../../categories/rings/algebra.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';

/** R[a] modulo a monic polynomial: a free module over R, with the first powers of one generator as a basis. */
export interface MonogenicAlgebra<T, C> extends CommutativeRing<T>, Algebra<T, C> {
  readonly modulus: Dense<C>;
  /** The degree of the modulus. */
  readonly rank: number;
  readonly generator: T;
  /** The value of a polynomial at the generator. */
  reduce(p: Dense<C>): T;
  /** The polynomial of least degree with that value. */
  lift(a: T): Dense<C>;
  trace(a: T): C;
  norm(a: T): C;
  /** That of the multiplication by `a`. */
  characteristicPolynomial(a: T): Dense<C>;
}

interface MonogenicKind extends Kind {
  readonly structure: MonogenicAlgebra<this['element'], unknown>;
}

/** The witness and laws of monogenic algebras. */
export const MonogenicAlgebra = category<MonogenicKind>('MonogenicAlgebra', [CommutativeRing, Algebra], {
  'the generator is a root of the modulus': (A) => A.isZero(denseValue(A, A.modulus.map(A.embed), A.generator)),
  'reduce undoes lift': (A, a) => A.lift(a).length <= A.rank && A.equals(A.reduce(A.lift(a)), a),
  'the trace is additive': (A, a, b) => A.base.equals(A.trace(A.add(a, b)), A.base.add(A.trace(a), A.trace(b))),
  'the norm is multiplicative': (A, a, b) => A.base.equals(A.norm(A.mul(a, b)), A.base.mul(A.norm(a), A.norm(b))),
  'an element is a root of its characteristic polynomial': (A, a) =>
    A.isZero(denseValue(A, A.characteristicPolynomial(a).map(A.embed), a)),
  'the trace is the sum of the characteristic roots': (A, a) =>
    A.base.isZero(A.base.add(A.trace(a), A.characteristicPolynomial(a)[A.rank - 1])),
});
