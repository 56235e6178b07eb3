// At a place where Frobenius has long cycles, few copies of a group hold it (Elsenhans, 2014).
import type { Dense } from '../../../categories/rings/capabilities.ts';
import {
  compose,
  cycles,
  cycleType,
  cycleTypeOrder,
  isIdentity,
  type Permutation,
} from '../../../domains/groups/permutation.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import type { SampledGroup } from '../../groups/primitive/likely-group.ts';
import { SignedRelation } from '../../groups/primitive/signed-relation.ts';
import type { LocalGround } from '../grounds/local-ground.ts';

/** The places among which the one with the fewest copies is taken. */
const PLACES = 40;
/** The elements of one cycle type whose powers stand for its classes. */
const CLASS_SAMPLES = 3;

/** A place, and the number of ways to carry an element of the group onto its Frobenius. */
export interface ShortPlace {
  readonly number: number;
  readonly type: readonly number[];
  readonly ways: number;
}

/** The place with the fewest ways, among those whose type the sample of the group has. */
export function shortPlace<C>(ground: LocalGround<C>, F: Dense<C>, { elements }: SampledGroup): ShortPlace | undefined {
  let best: ShortPlace | undefined;
  for (let number = ground.firstLargePlace; number < ground.firstLargePlace + PLACES && best?.ways !== 1; number++) {
    const type = ground.frobeniusType(F, number)?.cycleType;
    if (!type || !elements.has(listKey(type))) continue;
    // The trace of a short cycle is a fraction of the full trace.
    if (type.some((length) => ground.ring.isZero(ground.ring.fromInteger(cycleTypeOrder(type) / BigInt(length)))))
      continue;
    const ways = type.reduce((count, length, i) => count * length * (i + 1 - type.indexOf(length)), 1) / type[0];
    if (!best || ways < best.ways) best = { number, type, ways };
  }
  return best;
}

/** Each σ with σhσ⁻¹ = c, up to the powers of h. */
function* conjugators(
  from: readonly number[][],
  onto: readonly number[][],
  sigma: number[] = [],
): Generator<Permutation> {
  if (from.length === 0) yield sigma.slice();
  const isFirst = sigma.length === 0;
  for (const [k, target] of onto.entries()) {
    if (target.length !== from[0].length) continue;
    for (let shift = 0; shift < (isFirst ? 1 : target.length); shift++) {
      from[0].forEach((point, i) => (sigma[point] = target[(i + shift) % target.length]));
      yield* conjugators(from.slice(1), onto.toSpliced(k, 1), sigma);
    }
  }
}

/** The distinct copies of the relation that are kept by c, as far as some elements of its type show them. */
export function copiesKeptBy(
  c: Permutation,
  relation: SignedRelation,
  elements: readonly Permutation[],
  control?: Control,
): SignedRelation[] {
  const copies = new Map<string, SignedRelation>();
  const type = listKey(cycleType(c));
  for (const g of elements.slice(0, CLASS_SAMPLES)) {
    for (let h = g; !isIdentity(h); h = compose(h, g)) {
      if (listKey(cycleType(h)) !== type) continue;
      const before = copies.size;
      for (const sigma of conjugators(
        cycles(h).sort((a, b) => b.length - a.length),
        cycles(c),
      )) {
        checkpoint(control, 'listing the copies of a group', copies.size);
        const copy = relation.renamed(sigma);
        // The first copy is known if h lies in a class that was met.
        if (copies.size === before && copies.has(copy.key)) break;
        copies.set(copy.key, copy);
      }
    }
  }
  return [...copies.values()];
}
