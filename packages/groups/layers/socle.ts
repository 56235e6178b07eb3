import { binaryPower } from '../../../categories/basic/iteration.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { compose, cycleType, identity, permutationOrder } from '../../../domains/groups/permutation.ts';
import { alternatingGroup } from '../../../domains/groups/symmetric-groups.ts';
import { factorInteger } from '../../../domains/numbers/integer-factorization.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { isGiant } from '../induced-actions.ts';
import { derivedSeries, normalClosure } from '../normal-subgroups.ts';

/** The least degree at which a primitive group has a socle of diagonal type. */
const DIAGONAL_DEGREE = 60;
/** The random elements whose powers are searched for a translation. */
const TRIES = 500;

/** Whether the stabilizer of a point of a transitive group is transitive on the others. */
export const isDoublyTransitive = (P: PermutationGroup): boolean => P.chain.levels[1].orbit.length === P.degree - 1;

/** The least prime that divides n > 1. */
export const leastPrimeFactor = (n: number): number => Number(factorInteger(BigInt(n)).factors[0].factor);

const isProperPowerOf = (n: number, base: number): boolean =>
  n > base && base ** Math.round(Math.log(n) / Math.log(base)) === n;

/** The regular normal subgroup of a group whose degree is a power of p, if a random element leads to it. */
function translations(P: PermutationGroup, p: number): PermutationGroup | undefined {
  const random = seededRandom();
  for (let i = 0; i < TRIES; i++) {
    const g = P.random(random);
    const power = binaryPower(compose, identity(P.degree), g, permutationOrder(g) / BigInt(p));
    if (cycleType(power).some((length) => length !== p)) continue;
    const closure = normalClosure(P, [power]);
    if (closure.order === BigInt(P.degree)) return closure;
  }
  return undefined;
}

/**
 * The socle of a primitive group that is affine or almost simple: a regular elementary abelian group, or a simple one.
 * A group that may be of another type of O'Nan and Scott is `unsupported`.
 */
export function socleOf(P: PermutationGroup): PermutationGroup {
  const n = P.degree;
  if (n >= 5 && isGiant(P)) return alternatingGroup(n);
  if (P.order === BigInt(n)) return P;
  const last = derivedSeries(P).findLast(({ order }) => order > 1n)!;
  if (last.order === BigInt(n)) return last;
  const p = leastPrimeFactor(n);
  if (isProperPowerOf(n, p)) {
    // No perfect affine group of degree q + 1 has the order of PSL(2, q), since q does not divide that of its linear part.
    const q = BigInt(n - 1);
    if (last.order === (q * (q * q - 1n)) / (p === 2 ? 2n : 1n) && isDoublyTransitive(last)) return last;
    const regular = translations(last, p);
    if (regular) return regular;
  } else {
    // By Burnside, and by the degrees that the product and diagonal types have.
    const mayBeProduct = n >= DIAGONAL_DEGREE || identity(n).some((base) => base > 1 && isProperPowerOf(n, base));
    if (isDoublyTransitive(P) || !mayBeProduct) return last;
  }
  throw new UnsupportedError(
    `the socle of a primitive group of degree ${n} and order ${P.order} is needed, and only affine and almost simple groups are handled`,
  );
}
