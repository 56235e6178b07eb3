import type { Dense, Division } from '../../categories/rings/capabilities.ts';
import { begin, put, read, take, write } from '../kernels/residues.ts';
import { residuesOf } from '../numbers/word-arithmetic.ts';
import type { Digits } from './digits.ts';

type Polynomial = Dense<number>;

/**
 * (Z/m)[x] for 1 < m < `SMALL_PRIME_BOUND`, with coefficients in [0, m). It checks nothing and costs nothing to build,
 * so it suits loops over many primes, and powers of a prime. Its algorithms are classical, and so quadratic.
 */
export class ResiduePolynomials {
  readonly modulus: number;

  constructor(modulus: number) {
    this.modulus = modulus;
  }

  /** The image of an integer polynomial. */
  reduce(f: Dense<bigint>): Polynomial {
    const residues = residuesOf(f, this.modulus);
    while (residues.at(-1) === 0) residues.pop();
    return residues;
  }

  /** The product of two non-zero polynomials. */
  mul(a: Polynomial, b: Polynomial): Polynomial {
    return take(begin(this.modulus).multiply(put(a), put(b)));
  }

  /** Division by a polynomial whose leading coefficient is a unit. */
  divide(a: Polynomial, b: Polynomial): Division<Polynomial> {
    const kernel = begin(this.modulus);
    const remainder = put(a);
    return { quotient: take(kernel.divide(remainder, put(b))), remainder: take(remainder) };
  }

  /** a^exponent modulo `f`, for a reduced `a` and an exponent from 1 to 2^31. */
  powerModulo(a: Polynomial, exponent: number, f: Polynomial): Polynomial {
    return take(begin(this.modulus).powerModulo(put(a), exponent, put(f)));
  }

  /** The monic gcd, for a prime modulus. */
  gcd(a: Polynomial, b: Polynomial): Polynomial {
    return take(begin(this.modulus).gcd(put(a), put(b)));
  }

  /** The inverse of `a` modulo `f`, or zero if there is none, for a prime modulus. */
  inverseModulo(a: Polynomial, f: Polynomial): Polynomial {
    return take(begin(this.modulus).inverseModulo(put(a), put(f)));
  }

  /** The degrees of the irreducible factors, ascending, for a prime modulus; none if a factor is repeated. */
  factorDegrees(f: Polynomial): number[] {
    return take(begin(this.modulus).factorDegrees(put(f)));
  }

  /** Lifts a split of the monic `f` from modulo a prime to the modulus, which is that prime to the given exponent. */
  liftSplit(f: Polynomial, split: CoprimeSplit, exponent: number): CoprimeSplit {
    const kernel = begin(this.modulus);
    const left = put(split.left);
    const inverse = put(split.inverse, split.left.length);
    const right = kernel.liftToWord(put(f), left, inverse, Math.ceil(Math.log2(exponent)));
    return { left: take(left), right: take(right), inverse: take(inverse) };
  }

  /**
   * Extends two monic factors of `f` to as many digits as `f` has. The base is the modulus, above 2^12 and at most 2^24,
   * and `inverse` is that of `right` modulo `left` and the base.
   */
  liftDigits(f: Digits, left: Digits, right: Digits, inverse: Polynomial): [left: Digits, right: Digits] {
    const kernel = begin(this.modulus);
    const wanted = f.rows.length / f.length;
    const [whole, a, b] = [f, left, right].map(({ rows, length }) => write(rows, wanted * length));
    kernel.liftDigits(whole, a, b, put(inverse), left.rows.length / left.length, wanted);
    return [
      { length: left.length, rows: read(a) },
      { length: right.length, rows: read(b) },
    ];
  }
}

/** Coprime monic factors, with the inverse of `right` modulo `left`. */
export interface CoprimeSplit {
  readonly left: Polynomial;
  readonly right: Polynomial;
  readonly inverse: Polynomial;
}
