// Factors of a polynomial in x over K[t], modulo the powers of a prime of K[t].
import { balancedFold, binaryPower } from '../../../../categories/basic/iteration.ts';
import {
  denseDifference,
  denseProduct,
  denseSum,
  trimmed,
} from '../../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, denseRemainder } from '../../../../categories/polynomials/dense-division.ts';
import { inverseModulo } from '../../../../categories/polynomials/dense-gcd.ts';
import { kroneckerProduct } from '../../../../categories/polynomials/kronecker.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { Ring } from '../../../../categories/rings/ring.ts';
import type { ResidueField } from '../../../../domains/extensions/residue-fields.ts';
import { newtonDivision } from '../../../../domains/modular/newton-division.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../../foundation/control.ts';
import { bezoutTreeIn } from '../../lifting/bezout-tree.ts';
import {
  leaves,
  type LiftedTree,
  liftTree,
  type PrimePower,
  reducedModulo,
  treeOver,
} from '../../lifting/tree-lifting.ts';
import { liftLinearly, MOST_LINEAR_PRECISION } from './linear-lifting.ts';

/** Linear lifting splits off one factor at a time, so with more than these a tree is faster. */
const MOST_LINEAR_FACTORS = 16;

/** The coefficients in x, each a polynomial in t. */
export type Bivariate<C> = Dense<Dense<C>>;

/** A prime of K[t], with its residue field. */
export type LiftingPlace<C> = ResidueField<C, unknown, Field<unknown>>;

/** K[t] modulo a power of a prime. Remainders by a power of t itself are cut, not computed. */
function primePower<C>(K: Field<C>, prime: Dense<C>, exponent: number): PrimePower<Dense<C>> {
  const modulus = binaryPower((a, b) => denseProduct(K, a, b), [K.one], prime, exponent);
  const isPowerOfT = K.isZero(prime[0]);
  const reduce = (c: Dense<C>): Dense<C> =>
    c.length < modulus.length ? c : isPowerOfT ? trimmed(K, c.slice(0, exponent)) : denseRemainder(K, c, modulus);
  const { zero, one, equals, isZero, neg, random, toExpression, characteristic } = UnivariatePolynomial(K, 't');
  const newton = newtonDivision(() => ring);
  const ring: Ring<Dense<C>> = Ring.define({
    name: `${K.name}[t] modulo a prime power`,
    ...{ zero, one, equals, isZero, neg, random, toExpression, characteristic },
    add: (a, b) => denseSum(K, a, b),
    sub: (a, b) => denseDifference(K, a, b),
    mul: (a, b) => reduce(denseProduct(K, a, b)),
    polynomialProduct: (f, g) => kroneckerProduct(K, f, g).map(reduce),
    polynomialDivision: (f, g) => (f.length < g.length ? { quotient: [], remainder: f } : newton(f, g)),
  });
  return {
    ring,
    reduce,
    times: (c) => denseProduct(K, c, modulus),
    over: (c) => (isPowerOfT ? c.slice(exponent) : denseQuotient(K, c, modulus)),
  };
}

/** Monic factors modulo a power of a prime, coprime modulo the prime, which can be lifted, merged and dropped. */
export class PlaceLifting<C> {
  factors: readonly Bivariate<C>[];
  exponent = 1;
  readonly #field: Field<C>;
  readonly #place: LiftingPlace<C>;
  readonly #powers = new Map<number, PrimePower<Dense<C>>>();
  #tree: LiftedTree<Dense<C>> | undefined;

  constructor(K: Field<C>, place: LiftingPlace<C>, residues: readonly Dense<unknown>[]) {
    this.#field = K;
    this.#place = place;
    this.factors = residues.map((g) => g.map(place.lift));
  }

  readonly #powerOf = (exponent: number): PrimePower<Dense<C>> => {
    if (!this.#powers.has(exponent)) this.#powers.set(exponent, primePower(this.#field, this.#place.prime, exponent));
    return this.#powers.get(exponent)!;
  };

  /** The ring in which the factors are known. */
  get power(): PrimePower<Dense<C>> {
    return this.#powerOf(this.exponent);
  }

  /** The degree of the modulus. */
  get precision(): number {
    return this.exponent * (this.#place.prime.length - 1);
  }

  /** Replaces the factors by the products of these groups of them. Those in no group are dropped. */
  regroup(groups: readonly (readonly Bivariate<C>[])[]): void {
    const R = this.power.ring;
    this.factors = groups.map((group) => balancedFold((a, b) => denseProduct(R, a, b), [R.one], group));
    this.#tree = undefined;
  }

  /** Lifts the factors, which are those of `f`, to an exponent of at most twice the present one. */
  lift(f: Bivariate<C>, exponent: number, control?: Control): void {
    checkpoint(control, 'Hensel lifting', this.exponent, exponent);
    const K = this.#field;
    if (
      K.isZero(this.#place.prime[0]) &&
      exponent <= MOST_LINEAR_PRECISION &&
      this.factors.length <= MOST_LINEAR_FACTORS
    ) {
      const values = this.factors.map((g) => g.map((c) => c[0] ?? K.zero));
      [this.factors, this.exponent, this.#tree] = [liftLinearly(K, f, values, exponent, control), exponent, undefined];
      return;
    }
    const power = this.#powerOf(exponent);
    const scale = this.#inverse(power.reduce(f.at(-1)!), exponent);
    const monic = denseProduct(power.ring, reducedModulo(power, f), [scale]);
    this.#tree = liftTree(this.#powerOf, this.#tree ?? this.#planted(), monic, exponent, control);
    this.factors = leaves(this.#tree.basis);
    this.exponent = exponent;
  }

  #planted(): LiftedTree<Dense<C>> {
    const { field: F, reduce, lift } = this.#place;
    const residues = bezoutTreeIn<unknown>(
      { mul: (a, b) => denseProduct(F, a, b), inverseModulo: (a, f) => inverseModulo(F, a, f) },
      this.factors.map((g) => g.map(reduce)),
    );
    const basis = treeOver(this.power.ring, residues, this.factors, lift);
    return { basis, exponent: this.exponent, inverseExponent: 1 };
  }

  /** Newton's iteration for the inverse of a unit. */
  #inverse(c: Dense<C>, exponent: number): Dense<C> {
    const { field, reduce, lift } = this.#place;
    if (exponent === 1 || c.length === 1) return lift(field.inverse(reduce(c)));
    const [R, half] = [this.#powerOf(exponent).ring, Math.ceil(exponent / 2)];
    const u = this.#inverse(this.#powerOf(half).reduce(c), half);
    return R.mul(u, R.sub(R.fromInteger(2n), R.mul(c, u)));
  }
}
