import type { Term, Terms } from '../../categories/polynomials/monomials.ts';
import { partialDegrees } from '../../categories/polynomials/terms.ts';
import type { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { Heap } from '../../foundation/heap.ts';
import { pack } from './distributed-product.ts';

/** The exponents of a packed monomial. */
function unpack(key: number | bigint, radix: readonly number[]): number[] {
  const exponents = radix.slice();
  for (let v = radix.length - 1; v >= 0; v--) {
    exponents[v] = typeof key === 'bigint' ? Number(key % BigInt(radix[v])) : key % radix[v];
    key = typeof key === 'bigint' ? key / BigInt(radix[v]) : (key - exponents[v]) / radix[v];
  }
  return exponents;
}

/**
 * The quotient of terms in lexicographic order, if `b` divides `a`. The remainder is a table by packed exponents. A
 * wrong divisor shows as soon as a term of the quotient passes the difference of the degrees in some variable.
 */
export function distributedExquo<C>(R: IntegralDomain<C>, a: Terms<C>, b: Terms<C>): Terms<C> | undefined {
  if (a.length === 0 || b.length === 0) return b.length === 0 ? undefined : a;
  const [degrees, [lead, ...rest]] = [partialDegrees(a), b];
  const room = partialDegrees(b).map((degree, v) => degrees[v] - degree);
  if (room.some((degree) => degree < 0)) return undefined;
  const inverse = R.recip(lead.coefficient);
  const byLead = (c: C): C | undefined =>
    inverse === undefined ? R.exquo(c, lead.coefficient) : R.isOne(inverse) ? c : R.mul(c, inverse);

  const radix = degrees.map((degree) => degree + 1);
  const wide = radix.reduce((size, r) => size * r, 1) > Number.MAX_SAFE_INTEGER;
  // Both lists hold one type, so their sums are right for either.
  const [keysOfA, [top, ...keysOfRest]] = [pack(a, radix, wide) as number[], pack(b, radix, wide) as number[]];
  const [remainder, pending] = [new Map<number, { value: C }>(), new Heap<number>()];
  keysOfA.forEach((key, i) => {
    remainder.set(key, { value: a[i].coefficient });
    pending.push(key);
  });

  const quotient: Term<C>[] = [];
  for (let key = pending.pop(); key !== undefined; key = pending.pop()) {
    const { value } = remainder.get(key)!;
    remainder.delete(key);
    if (R.isZero(value)) continue;
    const exponents = unpack(key, radix).map((e, v) => e - lead.exponents[v]);
    const coefficient = exponents.every((e, v) => e >= 0 && e <= room[v]) ? byLead(value) : undefined;
    if (coefficient === undefined) return undefined;
    quotient.push({ coefficient, exponents });
    for (let j = 0, negated = R.neg(coefficient); j < rest.length; j++) {
      const target = key - top + keysOfRest[j];
      const product = R.mul(negated, rest[j].coefficient);
      const cell = remainder.get(target);
      if (cell) {
        cell.value = R.add(cell.value, product);
      } else {
        remainder.set(target, { value: product });
        pending.push(target);
      }
    }
  }
  return quotient;
}
