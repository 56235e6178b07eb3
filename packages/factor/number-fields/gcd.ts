// The modular gcd over a number field (Langemyr and McCallum, 1989), with Encarnación's rational reconstruction (1995).
import { denseRemainder } from '../../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { clearedRows } from '../../../domains/extensions/cleared-arithmetic.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { extensionPolynomials } from '../../../domains/modular/extension-polynomials.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { NO_CONGRUENCES, withImage } from '../../../domains/numbers/chinese-remainder.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import { likelyRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import type { EquationOrder } from '../../fields/equation-order.ts';
import type { OverNumberField } from './reductions.ts';

/** The next guess waits until there are this many times as many primes. */
const GROWTH = 1.3;

/** The monic gcd in (F_p[a]/m)[x], unless p ramifies, or Euclid meets a zero divisor, as where g loses its degree. */
function gcdModulo(
  { modulus, different }: EquationOrder,
  f: Dense<Dense<bigint>>,
  g: Dense<Dense<bigint>>,
  p: number,
): Dense<Dense<number>> | undefined {
  const P = new ResiduePolynomials(p);
  const [m, image] = [P.reduce(modulus), (h: Dense<Dense<bigint>>): Dense<Dense<number>> => h.map((c) => P.reduce(c))];
  return P.gcd(m, P.reduce(different)).length > 1 ? undefined : extensionPolynomials(p, m).gcd(image(f), image(g));
}

/** The monic gcd of non-zero polynomials. No image has a lower degree, so a common divisor of its degree is proven. */
export function numberFieldGcd(
  order: EquationOrder,
  f: OverNumberField,
  g: OverNumberField,
  control?: Control,
): OverNumberField {
  const { field: K, degree: n } = order;
  const [a, b] = [f, g].map((h) => clearedRows(Rational, h).numerators);
  let known = NO_CONGRUENCES;
  for (let primes = smallPrimes(), count = 0, due = 0; ;) {
    checkpoint(control, 'images modulo primes', count);
    const p = primes.next().value;
    const gcd = gcdModulo(order, a, b, p);
    if (gcd?.length === 1) return [K.one];
    if (!gcd || (count > 0 && gcd.length * n > known.values.length)) continue;
    if (gcd.length * n < known.values.length) count = due = 0;
    known = withImage(
      known,
      gcd.flatMap((c) => Array.from({ length: n }, (_, i) => c[i] ?? 0)),
      p,
    );
    if (++count < due) continue;
    due = GROWTH * count;
    const guess = likelyRationals(known);
    if (!guess) continue;
    const { numerators, denominator } = guess;
    const candidate = gcd.map((_, k) =>
      order.quotient({ numerators: numerators.slice(k * n, (k + 1) * n), denominator }),
    );
    if ([g, f].every((h) => denseRemainder(K, h, candidate).length === 0)) return candidate;
  }
}

/** The field, with that gcd. */
export function withModularGcd(order: EquationOrder, control?: Control): ExtensionField<Rational> {
  return { ...order.field, polynomialGcd: (f, g) => numberFieldGcd(order, f, g, control) };
}
