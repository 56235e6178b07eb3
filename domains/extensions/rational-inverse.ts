// Inverses modulo a polynomial over Q. Euclid's algorithm over Q spends its time on gcds of ever longer fractions.
import { denseDifference, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { productModulo } from '../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { IntegerMod } from '../modular/integer-mod.ts';
import { ResiduePolynomials } from '../modular/residue-polynomials.ts';
import type { Congruences } from '../numbers/chinese-remainder.ts';
import { Integer } from '../numbers/integer.ts';
import { smallPrimes } from '../numbers/primes.ts';
import { likelyRationals } from '../numbers/rational-reconstruction.ts';

/** The inverse of `b` modulo `m` and some prime, unless they have a common factor. */
function firstInverse(b: Dense<bigint>, m: Dense<bigint>): Congruences | undefined {
  for (let primes = smallPrimes(), areCoprime = false; ; areCoprime = true) {
    const P = new ResiduePolynomials(primes.next().value);
    const image = P.reduce(m);
    const inverse = image.length === m.length ? P.inverseModulo(P.reduce(b), image) : [];
    if (inverse.length > 0) return { values: inverse.map(BigInt), modulus: BigInt(P.modulus) };
    if (!areCoprime && denseGcd(Integer, b, m).length > 1) return undefined;
  }
}

/** The inverse of `a` modulo a polynomial, by Newton's iteration modulo powers of a prime until a guess proves right. */
export function rationalInverse<C>(
  Q: QuotientFieldCategory<C, bigint>,
  a: Dense<C>,
  modulus: Dense<C>,
  mul: (a: Dense<C>, b: Dense<C>) => Dense<C>,
): Dense<C> | undefined {
  if (a.length < 2) return a.length === 0 ? undefined : a.map(Q.inverse);
  const [{ numerators: b, denominator }, m] = [Q.commonDenominator(a), Q.commonDenominator(modulus).numerators];
  for (let known = firstInverse(b, m); known;) {
    const guess = likelyRationals(known);
    if (guess) {
      const inverse = trimmed(Integer, guess.numerators).map((c) => Q.fraction(c * denominator, guess.denominator));
      const product = mul(inverse, a);
      if (product.length === 1 && Q.isOne(product[0])) return inverse;
    }
    const [R, u] = [IntegerMod(known.modulus ** 2n), known.values];
    const [f, image] = [m, b].map((p) => trimmed(R, p.map(R.fromInteger)));
    const values = productModulo(R, u, denseDifference(R, [2n], productModulo(R, u, image, f)), f);
    known = { values, modulus: R.characteristic };
  }
  return undefined;
}
