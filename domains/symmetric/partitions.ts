import type { Exponents } from '../../categories/polynomials/monomials.ts';
import { addExponents } from '../../categories/polynomials/terms.ts';
import { youngSubgroup } from '../groups/symmetric-groups.ts';
import type { MonomialOrbit, MonomialOrbits } from './monomial-orbits.ts';

/** The product of the factorials of the lengths of the runs. `continues(v)` says that v is in the run of v - 1. */
export function runSymmetry(length: number, continues: (v: number) => boolean): bigint {
  let order = 1n;
  for (let v = 1, run = 1; v < length; v++) {
    run = continues(v) ? run + 1 : 1;
    if (run > 1) order *= BigInt(run);
  }
  return order;
}

/**
 * The rearrangements of `b` that move no entry out of its set of variables, and do not increase from v - 1 to v
 * where `tied(v)`. `b` must decrease within each set.
 */
function arrangements(b: Exponents, setOf: readonly number[], tied: (v: number) => boolean): Exponents[] {
  const kinds: { value: number; left: number }[][] = [];
  b.forEach((value, v) => {
    const own = (kinds[setOf[v]] ??= []);
    if (own.at(-1)?.value === value) own.at(-1)!.left++;
    else own.push({ value, left: 1 });
  });
  // How many entries after v are held below it, so that no branch is entered that cannot be finished.
  const followers = b.map(() => 0);
  for (let v = b.length - 1; v > 0; v--) if (tied(v)) followers[v - 1] = followers[v] + 1;

  const found: Exponents[] = [];
  const chosen = [...b];
  function place(v: number): void {
    if (v === b.length) return void found.push([...chosen]);
    const own = kinds[setOf[v]];
    for (let k = own.length - 1, available = 0; k >= 0; k--) {
      const kind = own[k];
      if (v > 0 && followers[v - 1] > 0 && kind.value > chosen[v - 1]) break;
      available += kind.left;
      if (kind.left === 0 || available <= followers[v]) continue;
      chosen[v] = kind.value;
      kind.left--;
      place(v + 1);
      kind.left++;
    }
  }
  place(0);
  return found;
}

/** The orbits of monomials under a product of symmetric groups: one partition for each set of variables. */
export function partitionOrbits(sizes: readonly number[]): MonomialOrbits {
  const setOf = sizes.flatMap((size, set) => Array<number>(size).fill(set));
  const repeats = (a: Exponents, v: number): boolean => setOf[v] === setOf[v - 1] && a[v] === a[v - 1];

  function classify(a: Exponents): MonomialOrbit {
    const leader = [...a];
    for (let v = 1; v < leader.length; v++) {
      for (let w = v; w > 0 && setOf[w - 1] === setOf[w] && leader[w - 1] < leader[w]; w--) {
        [leader[w - 1], leader[w]] = [leader[w], leader[w - 1]];
      }
    }
    return { leader, stabilizerOrder: runSymmetry(a.length, (v) => repeats(leader, v)) };
  }

  return {
    group: youngSubgroup(sizes),
    classify,
    members: (a) => arrangements(classify(a).leader, setOf, () => false),
    // Colin's Proposition 2.1. The sum a + c need not decrease, whatever section 2.2 says, so it is sorted.
    product: (a, b) =>
      arrangements(b, setOf, (v) => repeats(a, v)).map((c) => {
        const { leader, stabilizerOrder } = classify(addExponents(a, c));
        return { leader, multiple: stabilizerOrder / runSymmetry(a.length, (v) => repeats(a, v) && c[v] === c[v - 1]) };
      }),
  };
}
