import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { addExponents } from '../../categories/polynomials/terms.ts';
import { imagesUnder } from '../../foundation/combinatorics/orbit-search.ts';
import { listKey } from '../../foundation/list-key.ts';
import type { PermutationGroup } from '../groups/permutation-group.ts';
import { compose, type Permutation } from '../groups/permutation.ts';

/** An orbit of monomials, named by its lexicographically greatest member. */
export interface MonomialOrbit {
  readonly leader: Exponents;
  readonly stabilizerOrder: bigint;
}

/** What a ring of orbit sums needs to know of its group. */
export interface MonomialOrbits {
  readonly group: PermutationGroup;
  /** The orbit of a monomial. */
  classify(a: Exponents): MonomialOrbit;
  /** The distinct images of a monomial. */
  members(a: Exponents): Exponents[];
  /** The product of the orbit sums of two leaders, as multiples of orbit sums. A leader may come several times. */
  product(a: Exponents, b: Exponents): { readonly leader: Exponents; readonly multiple: bigint }[];
}

/**
 * Goes down the stabilizer chain and keeps the images that are greatest so far, each with the number of cosets that
 * give it. One image is left at the end, and its count is the order of the stabilizer.
 */
function classify(G: PermutationGroup, a: Exponents): MonomialOrbit {
  let best = [{ image: a, count: 1n }];
  for (const { point, orbit, transversal } of G.chain.levels) {
    if (orbit.length === 1 && best.length === 1) continue;
    let greatest = 0;
    for (const { image } of best) for (const q of orbit) greatest = Math.max(greatest, image[q]);
    const next = best.flatMap(({ image, count }) =>
      orbit
        .filter((q) => image[q] === greatest)
        .map((q) => ({ image: q === point ? image : compose(image, transversal[q]), count })),
    );
    best = next.length === 1 ? next : merged(next);
  }
  return { leader: best[0].image, stabilizerOrder: best[0].count };
}

function merged(images: readonly { image: Exponents; count: bigint }[]): { image: Exponents; count: bigint }[] {
  const byKey = new Map<string, { image: Exponents; count: bigint }>();
  for (const { image, count } of images) {
    const key = listKey(image);
    byKey.set(key, { image, count: count + (byKey.get(key)?.count ?? 0n) });
  }
  return [...byKey.values()];
}

function members(generators: readonly Permutation[], a: Exponents): Exponents[] {
  return imagesUnder(generators, a, (g, known) => compose(known, g), listKey);
}

/** The orbits of monomials under any permutation group (Colin, section 2.4). */
export function orbitsUnder(G: PermutationGroup): MonomialOrbits {
  return {
    group: G,
    classify: (a) => classify(G, a),
    members: (a) => members(G.generators, a),
    // M(a) M(b) is the sum over the orbit of b of |Stab(a + c)| / |Stab(a)| M(a + c). Like terms make whole multiples.
    product(a, b) {
      const [first, second] = [classify(G, a), classify(G, b)];
      const [long, short] = first.stabilizerOrder < second.stabilizerOrder ? [first, second] : [second, first];
      const sums = members(G.generators, short.leader).map((c) => classify(G, addExponents(long.leader, c)));
      return merged(sums.map(({ leader, stabilizerOrder }) => ({ image: leader, count: stabilizerOrder }))).map(
        ({ image, count }) => ({ leader: image, multiple: count / long.stabilizerOrder }),
      );
    },
  };
}
