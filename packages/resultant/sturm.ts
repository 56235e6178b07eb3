import { denseDerivative } from '../../categories/polynomials/dense-arithmetic.ts';
import { subresultants } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { Integer } from '../../domains/numbers/integer.ts';

const signOf = (c: bigint): number => (c < 0n ? -1 : 1);

/**
 * The discriminant of an integer polynomial of positive degree, and the number of its distinct real roots. One sequence
 * gives both, as the subresultants of f and f' are Sturm's polynomials but for constants (Kolesova and McKay).
 */
export function discriminantAndRealRoots(f: Dense<bigint>): { discriminant: bigint; realRoots: number } {
  const n = f.length - 1;
  const derivative = denseDerivative(Integer, f);
  // `sign` is that of the constant between a member and Sturm's polynomial.
  const members = [f, derivative].map((member) => ({ degree: member.length - 1, lead: signOf(f[n]), sign: 1 }));
  const sequence = subresultants(Integer, f, derivative, (member, divisor) => {
    if (member.length === 0) return;
    const [a, b] = members.slice(-2);
    const sign = -a.sign * b.lead ** (a.degree - b.degree + 1) * signOf(divisor);
    members.push({ degree: member.length - 1, lead: signOf(member.at(-1)!), sign });
  });
  const changesAt = (infinity: number): number =>
    members
      .map(({ degree, lead, sign }) => sign * lead * infinity ** degree)
      .filter((value, i, all) => value === -all[i - 1]).length;
  return {
    discriminant: ((n % 4 < 2 ? 1n : -1n) * sequence.resultant()) / f[n],
    realRoots: changesAt(-1) - changesAt(1),
  };
}
