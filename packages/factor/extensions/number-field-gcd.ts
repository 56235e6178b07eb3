// The modular gcd over a number field (Langemyr and McCallum, 1989), with Encarnación's rational reconstruction (1995).
import { mapIfCan, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision, denseExquo } from '../../../categories/polynomials/dense-division.ts';
import { isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { NO_CONGRUENCES, withImage } from '../../../domains/numbers/chinese-remainder.ts';
import { integerRoot } from '../../../domains/numbers/integer-arithmetic.ts';
import { transformPrimes } from '../../../domains/numbers/primes.ts';
import { likelyRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';

type Polynomial = Dense<Dense<Rational>>;

/** The monic gcd in (F_p[a]/m)[x], unless p divides a denominator, ramifies or makes Euclid meet a zero divisor. */
function gcdModulo(
  modulus: Dense<Rational>,
  f: Polynomial,
  g: Polynomial,
  p: number,
): Dense<Dense<number>> | undefined {
  const F = ZmodP(p);
  const image = (a: Dense<Rational>): Dense<number> | undefined => {
    const residues = mapIfCan(a, (c) => F.exquo(F.fromInteger(c.numerator), F.fromInteger(c.denominator)));
    return residues && trimmed(F, residues);
  };
  const m = image(modulus);
  let [a, b]: (Dense<Dense<number>> | undefined)[] = [mapIfCan(f, image), mapIfCan(g, image)];
  if (!m || !a || !b || !isSquareFree(F, m)) return undefined;
  const A = quotientAlgebra(F, m, 'a');
  while (b.length > 0) {
    const inverse = A.recip(b.at(-1)!);
    if (inverse === undefined) return undefined;
    const monic: Dense<Dense<number>> = b.map((c) => A.mul(c, inverse));
    [a, b] = [monic, denseDivision(A, trimmed(A, a), monic).remainder];
  }
  return a;
}

/** The monic gcd of non-zero polynomials. No image has a lower degree, so a common divisor of its degree is proven. */
export function numberFieldGcd(
  L: ExtensionField<Rational>,
  f: Polynomial,
  g: Polynomial,
  control?: Control,
): Polynomial {
  const n = L.rank;
  let known = NO_CONGRUENCES;
  for (let primes = transformPrimes(), due = 1n; ;) {
    checkpoint(control, 'images modulo primes');
    const p = primes.next().value;
    const gcd = gcdModulo(L.modulus, f, g, p);
    if (gcd?.length === 1) return [L.one];
    if (!gcd || (known.modulus > 1n && gcd.length * n > known.values.length)) continue;
    if (gcd.length * n < known.values.length) due = 1n;
    known = withImage(
      known,
      gcd.flatMap((c) => Array.from({ length: n }, (_, i) => c[i] ?? 0)),
      p,
    );
    if (known.modulus < due) continue;
    // The next guess waits for half as many primes again.
    due = known.modulus * integerRoot(known.modulus);
    const guess = likelyRationals(known);
    if (!guess) continue;
    const entries = guess.numerators.map((c) => Rational.fraction(c, guess.denominator));
    const candidate = gcd.map((_, k) => trimmed(Rational, entries.slice(k * n, (k + 1) * n)));
    if (denseExquo(L, f, candidate) && denseExquo(L, g, candidate)) return candidate;
  }
}
