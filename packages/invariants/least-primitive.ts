import type { Term } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { type PolynomialControl, workingRing } from '../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { orbitsUnder } from '../../domains/symmetric/monomial-orbits.ts';
import { partitionOrbits } from '../../domains/symmetric/partitions.ts';
import { partitionsOf } from '../../foundation/combinatorics/partitions.ts';
import { checkpoint } from '../../foundation/control.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { leftCosets } from '../groups/cosets.ts';
import { HomogeneousInvariants } from './homogeneous-invariants.ts';
import { molienSeries } from './molien.ts';

/** For each degree, invariants that a substitution fixes, together with those before, only if it fixes all of that degree. */
type Candidates<C> = (degree: number) => Iterable<readonly Term<C>[]>;

/**
 * A permutation sees only which exponents are equal. So it is enough to try the monomials that give the exponent 0 to
 * their largest class of variables, 1 to the next, and so on (Girstmair 1987).
 */
function orbitSums<C>(H: LinearGroup<C>, control?: PolynomialControl): Candidates<C> {
  const n = H.dimension;
  const [all, own] = [partitionOrbits([n]), orbitsUnder(H.permutations)];
  return function* (degree) {
    for (const classes of partitionsOf(degree, n)) {
      // Here a part is the number of variables with at least that exponent.
      const sizes = [n, ...classes].map((count, e) => count - (classes[e] ?? 0));
      if (sizes.some((size, e) => size <= 0 || size > sizes[e - 1])) continue;
      const pattern = sizes.flatMap((size, e) => Array<number>(size).fill(e));
      const count = all.group.order / all.classify(pattern).stabilizerOrder;
      checkLimit('terms', count, 'the number of monomials to try', control?.limits);
      const monomials = all.members(pattern).reverse();
      const left = new Map(monomials.map((a) => [listKey(a), a]));
      for (const a of left.values()) {
        const orbit = own.members(a);
        for (const member of orbit) left.delete(listKey(member));
        yield orbit.map((exponents) => ({ coefficient: H.field.one, exponents }));
      }
    }
  };
}

function homogeneousBases<C>(H: LinearGroup<C>, control?: PolynomialControl): Candidates<C> {
  const invariants = new HomogeneousInvariants(H, molienSeries(H, control), control);
  return (degree) => invariants.basis(degree);
}

/**
 * A polynomial of least degree whose stabilizer in L is exactly H: the shortest single orbit sum if one has that degree,
 * and else a combination, to which a summand is added only when it moves a coset that fixed the rest.
 */
export function leastPrimitiveInvariant<P, C>(
  polynomials: PolynomialCategory<P, C>,
  L: LinearGroup<C>,
  H: LinearGroup<C>,
  control?: PolynomialControl,
): P {
  const K = L.field;
  const { ring, back } = workingRing(polynomials, control);
  const cosets = leftCosets(L.permutations, L.embed(H), control?.limits).slice(1);
  const candidates = L.permutesVariables ? orbitSums(H, control) : homogeneousBases(H, control);
  const fixes = (p: unknown) => (g: readonly number[]) => ring.equals(L.act(ring, g, p), p);
  let [sum, fixing] = [ring.zero, cosets];
  for (let degree = 1; fixing.length > 0; degree++) {
    let single: readonly Term<C>[] | undefined;
    for (const terms of candidates(degree)) {
      checkpoint(control, `invariants of degree ${degree}`);
      if (single && single.length <= terms.length) continue;
      const p = ring.fromTerms(terms);
      const still = fixing.filter(fixes(p));
      if (still.length === 0 && !cosets.some(fixes(p))) single = terms;
      if (single || still.length === fixing.length) continue;
      // Each other coset fixes the new sum for one weight at most, so one of the first weights will do.
      const kept = new Set(still);
      const others = cosets.filter((g) => !kept.has(g));
      for (let weight = 1n; K.characteristic === 0n || weight < K.characteristic; weight++) {
        const next = ring.add(sum, ring.multiple(p, weight));
        if (others.some(fixes(next))) continue;
        [sum, fixing] = [next, still];
        break;
      }
    }
    if (single) return polynomials.fromTerms(single);
  }
  return cosets.length === 0 ? polynomials.one : back(sum);
}
