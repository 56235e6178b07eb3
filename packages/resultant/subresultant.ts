import { requiring } from '../../categories/category.ts';
import { densePseudoRemainder } from '../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';

/** Collins's subresultant sequence (Cohen, Algorithm 3.3.7), for degrees deg a ≥ deg b ≥ 1. */
export function bySubresultants<C>(ring: CommutativeRing<C>, a: Dense<C>, b: Dense<C>): C {
  const R = requiring(ring, IntegralDomain, 'the subresultant algorithm');
  let [g, h, negated] = [R.one, R.one, false];
  while (b.length > 1) {
    const gap = a.length - b.length;
    if (a.length % 2 === 0 && b.length % 2 === 0) negated = !negated;
    const divisor = R.mul(g, R.pow(h, gap));
    [a, b] = [b, densePseudoRemainder(R, a, b).map((c) => R.div(c, divisor))];
    g = a.at(-1)!;
    if (gap > 0) h = R.div(R.pow(g, gap), R.pow(h, gap - 1));
  }
  if (b.length === 0) return R.zero;
  const last = R.div(R.pow(b[0], a.length - 1), R.pow(h, a.length - 2));
  return negated ? R.neg(last) : last;
}
