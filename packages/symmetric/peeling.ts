import type { Term } from '../../categories/polynomials/monomials.ts';
import { totalDegree } from '../../categories/polynomials/terms.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { partitionCounts } from '../../domains/symmetric/weighted-monomials.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { ElementaryProducts } from './pieri.ts';

/** Refuses polynomials of these weights in n variables, of degree `largest` in each, if Horner's rule would hold too much. */
export function checkPeeling(weights: readonly number[], n: number, largest: number, limits?: Partial<Limits>): void {
  const heaviest = weights.reduce((a, b) => Math.max(a, b), 0);
  const counts = partitionCounts(heaviest, n, largest);
  const partitions = weights.reduce((sum, weight) => sum + counts[weight], 0);
  checkLimit('terms', partitions * largest, 'the bound on the terms held in the change of basis', limits);
}

/**
 * Monomial sums in n variables as a polynomial in e1, …, en, with no division. Setting the last variable to zero gives
 * the part free of en by recursion; what is left when that is taken away is a multiple of en, which is peeled off.
 */
export function peelElementary<C>(R: CommutativeRing<C>, sums: readonly Term<C>[], control?: Control): Term<C>[] {
  if (sums.length === 0) return [];
  const { length } = sums[0].exponents;
  const largest = sums.reduce((most, { exponents }) => Math.max(most, exponents[0]), 0);
  checkPeeling([...new Set(sums.map((term) => totalDegree(term.exponents)))], length, largest, control?.limits);
  const products: ElementaryProducts<C>[] = [];

  function convert(f: readonly Term<C>[], n: number): Term<C>[] {
    if (n === 1) return [...f];
    const parts: Term<C>[][] = [];
    for (let power = 0; f.length > 0; power++) {
      if (n === length) checkpoint(control, 'elementary symmetric polynomials', power);
      const short = f.filter(({ exponents }) => exponents[n - 1] === 0);
      const free = convert(
        short.map((term) => ({ ...term, exponents: term.exponents.slice(0, -1) })),
        n - 1,
      );
      parts.push(free.map((term) => ({ ...term, exponents: [...term.exponents, power] })));
      const expanded = free.length === 0 ? [] : (products[n] ??= new ElementaryProducts(R, n, largest)).expand(free);
      f = differenceOverLast(R, f, expanded);
    }
    return parts.flat();
  }
  return convert(sums, length);
}

/** (f - g) / en, for monomial sums that agree on the partitions with a part zero. */
function differenceOverLast<C>(R: CommutativeRing<C>, f: readonly Term<C>[], g: readonly Term<C>[]): Term<C>[] {
  const isFull = ({ exponents }: Term<C>): boolean => exponents.at(-1)! > 0;
  const difference = new Map(f.filter(isFull).map((term) => [listKey(term.exponents), term]));
  for (const { coefficient, exponents } of g.filter(isFull)) {
    const key = listKey(exponents);
    difference.set(key, { coefficient: R.sub(difference.get(key)?.coefficient ?? R.zero, coefficient), exponents });
  }
  return [...difference.values()]
    .filter(({ coefficient }) => !R.isZero(coefficient))
    .map(({ coefficient, exponents }) => ({ coefficient, exponents: exponents.map((e) => e - 1) }));
}
