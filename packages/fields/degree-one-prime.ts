import { denseValue } from '../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { inverseModPower, mod, symmetricMod } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import type { Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { EquationOrder, LOG_MARGIN } from './equation-order.ts';
import { capacityLoss, IdealLattice, likelyLoss, type Quotient } from './ideal-lattice.ts';

/** The places of `fraction`, and those that are computed before it is rounded. */
const [FRACTION_BITS, COMPUTED_BITS] = [32, 40];

/**
 * A prime ideal of degree one in K = Q(a), which embeds K in the p-adic numbers. It takes elements to Z/p^M, and brings
 * small algebraic integers back. The size of an element is the greatest absolute value of its complex conjugates.
 */
export class DegreeOnePrime {
  readonly order: EquationOrder;
  readonly prime: number;
  readonly #root: bigint;
  readonly #quotients = new Map<number, Quotient>();
  readonly #lattices = new Map<number, IdealLattice>();

  /** `modulus` is monic and irreducible over Z, and `root` is a simple root of it modulo a prime below 2^32. */
  constructor(modulus: Dense<bigint>, prime: number, root: number) {
    if (modulus.at(-1) !== 1n) throw new InvalidError('the modulus of a number field must be monic over Z');
    [this.order, this.prime, this.#root] = [EquationOrder.of(modulus), prime, BigInt(root)];
    const vanishes = (f: Dense<bigint>): boolean => denseValue(Integer, f, this.#root) % BigInt(prime) === 0n;
    if (this.order.degree > 1 && (!vanishes(modulus) || vanishes(this.order.different))) {
      throw new InvalidError(`${root} is no simple root of the modulus modulo ${prime}`);
    }
  }

  /** log2 of a proven bound on the size of c, within a hundredth of the truth. It is -Infinity at 0. */
  logSize(c: Dense<Rational>): number {
    const { numerators, denominator } = Rational.commonDenominator(c);
    return this.order.logSize(numerators) - log2Magnitude(denominator);
  }

  /** The digits from which `recognize` recovers every algebraic integer of this size. */
  precisionFor(logSize: number): number {
    const { degree } = this.order;
    return this.#digits(degree * (Math.max(0, logSize) + (degree === 1 ? 1 : 2 + capacityLoss(this.order))));
  }

  /** The digits at which the `lattice` probably has this capacity. Those of one at hand are preferred. */
  likelyPrecision(capacity: number): number {
    const least = this.#digits(this.order.degree * (capacity + likelyLoss(this.order)));
    const ready = [...this.#lattices.keys()].filter((digits) => digits >= least && digits < 2 * least);
    return ready.length > 0 ? Math.min(...ready) : least;
  }

  /** The digits at which an algebraic integer of this size vanishes only if it is 0, as p^M would divide its norm. */
  vanishingPrecision(logSize: number): number {
    return this.#digits(this.order.degree * Math.max(0, logSize));
  }

  /** The image in Z/p^precision, from 0 up, of an element whose denominators are prime to p. */
  image(c: Dense<Rational>, precision: number): bigint {
    const { modulus, powers } = this.quotient(precision);
    const { numerators, denominator } = Rational.commonDenominator(c);
    const [value, p] = [mod(Integer.dot(numerators, powers), modulus), BigInt(this.prime)];
    if (denominator % p === 0n) throw new InvalidError(`${p} divides a denominator, so there is no image modulo it`);
    return denominator === 1n ? value : (value * inverseModPower(denominator, p, precision)) % modulus;
  }

  /**
   * The algebraic integer of at most this size that has this image, if there is one and the precision is at least
   * `precisionFor(logSize)`. Otherwise nothing, or some element with this image, whose size the caller may check.
   */
  recognize(residue: bigint, precision: number, logSize: number): Dense<Rational> | undefined {
    const { order } = this;
    if (order.degree === 1) {
      const n = symmetricMod(residue, this.quotient(precision).modulus);
      return log2Magnitude(n) > logSize + LOG_MARGIN ? undefined : order.quotient({ numerators: [n], denominator: 1n });
    }
    const lattice = this.lattice(precision);
    const numerator = lattice.numerator(residue % lattice.modulus, logSize);
    return numerator && order.quotient(order.overDifferent(numerator));
  }

  /**
   * An additive map from Z/p^precision to R/Z, as a signed 32-bit fixed-point number that is right to one unit. It is
   * within one unit of 0 on the algebraic integers of size 2^s, if the precision is at least `precisionFor(s + 40)`.
   */
  fraction(residue: bigint, precision: number): number {
    const { modulus } = this.quotient(precision);
    const scaled =
      this.order.degree === 1
        ? BigInt.asIntN(COMPUTED_BITS, (residue << BigInt(COMPUTED_BITS)) / modulus)
        : this.lattice(precision).coordinate(residue % modulus, 0, COMPUTED_BITS);
    return Math.round(Number(scaled) / 2 ** (COMPUTED_BITS - FRACTION_BITS)) | 0;
  }

  /** Z/p^precision, with the images of the powers of a. */
  quotient(precision: number): Quotient {
    if (!this.#quotients.has(precision)) this.#quotients.set(precision, this.#quotientAt(precision));
    return this.#quotients.get(precision)!;
  }

  /** That power of the ideal, reduced. Its own capacity is usually better than what `precisionFor` promises. */
  lattice(precision: number, control?: Control): IdealLattice {
    if (!this.#lattices.has(precision)) {
      const coarser = this.#lattices.get(Math.max(...[...this.#lattices.keys()].filter((k) => k < precision)));
      this.#lattices.set(precision, new IdealLattice(this.order, this.quotient(precision), coarser, control));
    }
    return this.#lattices.get(precision)!;
  }

  #digits(bits: number): number {
    return Math.floor((bits + LOG_MARGIN) / Math.log2(this.prime)) + 1;
  }

  /** The root modulo p^precision, by Newton's step from half as many digits. */
  #rootAt(precision: number, modulus: bigint): bigint {
    if (precision === 1) return mod(this.#root, modulus);
    const half = Math.ceil(precision / 2);
    const { powers } = this.quotient(half);
    const value = this.order.modulus.reduceRight((sum, c) => (sum * powers[1] + c) % modulus);
    const slope = Integer.dot(this.order.different, powers);
    return mod(powers[1] - value * inverseModPower(slope, BigInt(this.prime), half), modulus);
  }

  #quotientAt(precision: number): Quotient {
    const [modulus, powers] = [BigInt(this.prime) ** BigInt(precision), [1n]];
    const finer = [...this.#quotients].find(([digits]) => digits > precision)?.[1];
    if (finer) return { modulus, powers: finer.powers.map((power) => power % modulus) };
    if (this.order.degree === 1) return { modulus, powers };
    const root = this.#rootAt(precision, modulus);
    while (powers.length < this.order.degree) powers.push((powers.at(-1)! * root) % modulus);
    return { modulus, powers };
  }
}
