// The step from S_n to a group that is transitive on pairs. Its index is huge, and the sets that show it are many.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { binomial } from '../../../domains/numbers/integer-arithmetic.ts';
import { listKey } from '../../../foundation/list-key.ts';
import type { Random } from '../../../foundation/random.ts';
import { isGiant, jordanLengths } from '../../groups/induced-actions.ts';
import { likelyGroup, type SampledGroup, typeOnPairs } from '../../groups/primitive/likely-group.ts';
import { MOST_PRIMITIVE_DEGREE } from '../../groups/primitive/primitive-groups.ts';
import { relationKeptBy, type SignedRelation } from '../../groups/primitive/signed-relation.ts';
import { type FactorGroup, namedByGenerators } from '../galois-group.ts';
import type { LocalGround } from '../grounds/local-ground.ts';
import type { DescentState } from '../layered/state.ts';
import { checkProofLimit } from '../proof/limits.ts';
import type { Factor, Irreducible } from '../roots/approximate-roots.ts';
import type { GaloisStep } from '../steps.ts';
import { abridged } from '../wording.ts';
import { certifiedRelation } from './certificate.ts';
import { RelationSearch } from './relation-search.ts';
import { shortPlace } from './short-cosets.ts';

/** The places whose cycle types name the likely group. */
const PLACES = 300;
/** Past so many ways to place Frobenius in the group, the resolvents of sets are the better way. */
const MOST_WAYS = 100;
/** Where no proof is asked for, one is still given if it takes at most this much work: about a second. */
const CHEAP_WORK = 300;

/** Whether the cycle types known so far leave the pairs of roots only one orbit. */
export function isTransitiveOnPairs<C>({ degree, frobenius }: Irreducible<C>): boolean {
  const types = new Map(frobenius.known.map(({ cycleType }) => [listKey(cycleType), cycleType]));
  let sizes = DegreeSet.range(1, (degree * (degree - 1)) / 2 - 1);
  for (const type of types.values()) sizes &= DegreeSet.sums(typeOnPairs(type));
  return sizes === 0n;
}

/** The likely group, other than S_n and A_n, of a polynomial whose group is transitive on pairs. */
export function guessGroup<C>({ degree, frobenius }: Irreducible<C>, random: Random): SampledGroup | undefined {
  const lengths = jordanLengths(degree);
  if (degree > MOST_PRIMITIVE_DEGREE || frobenius.find(PLACES, ([longest]) => lengths.includes(longest)))
    return undefined;
  return likelyGroup(
    degree,
    frobenius.known.map(({ cycleType }) => cycleType),
    random,
  );
}

/** About the millions of operations on words that check a certificate of this arity, whose products dominate. */
function workFor<C>({ size, sizeOfBit }: LocalGround<C>, f: Dense<C>, arity: number): number {
  const n = f.length - 1;
  const products = identity(arity).reduce(
    (sum, s) => sum + n * Number(binomial(n, s + 1) * binomial(n, arity - s - 1)),
    0,
  );
  const words = (5 * arity * (Math.max(...f.map(size)) / sizeOfBit + n)) / 64;
  return (products * (200 + 10 * words ** 1.6)) / 1e6;
}

/**
 * Moves from S_n to the stabilizer of a relation that the likely group keeps, if the roots carry one. With `mayGuess`,
 * it returns false in place of any long work.
 */
export function settleRelation<C>(
  state: DescentState<C>,
  factor: Factor<C>,
  likely: SampledGroup,
  mayGuess: boolean,
): boolean {
  const { ground, control } = state.context;
  if (ground.ring.characteristic === 2n) return !mayGuess;
  const [f, local] = [factor.polynomial, ground.local()];
  let relation: SignedRelation | undefined;
  for (let arity = 2; !relation; arity++) {
    const work = workFor(local, f, arity);
    if (mayGuess && work > CHEAP_WORK) return false;
    checkProofLimit(
      'proofWork',
      work,
      'the work of a proof',
      control,
      `The group is likely ${likely.standard.name}, but `,
    );
    relation = relationKeptBy(likely.standard.group, arity);
  }
  const place = shortPlace(local, f, likely);
  if (!place || place.ways > MOST_WAYS) return !mayGuess;
  for (const certificate of new RelationSearch(local, f, place, control).certificates(relation, likely)) {
    const H = certifiedRelation(factor, local, certificate, control)?.stabilizer(control);
    if (!H || isGiant(H)) continue;
    const [{ arity }, radicand] = [certificate, ground.ring.format(certificate.radicand)];
    const why = `a polynomial over the base field, divided by √(${abridged(radicand)}), takes the values ±1 on the tuples of ${arity} distinct roots, and this group keeps those signs or reverses them all.`;
    state.enter(H, 'relation', why, { arity, radicand });
    return true;
  }
  return !mayGuess;
}

/** The likely group as an answer, with no proof and no numbering of the roots. */
export function guessedGroup<C>(
  { degree, frobenius }: Irreducible<C>,
  { standard }: SampledGroup,
  before: readonly GaloisStep[],
): FactorGroup {
  const places = frobenius.known.length;
  const reason = `Of the groups of degree ${degree} that are transitive on pairs, ${standard.name} fits the cycle types at ${places} places best.`;
  const last: GaloisStep = {
    by: 'statistics',
    outcome: 'confirmed',
    group: `S${degree}`,
    subgroup: standard.name,
    reason,
    places,
    proven: false,
  };
  return {
    named: namedByGenerators(standard.group),
    order: identity(degree),
    statesModel: false,
    isGuess: true,
    steps: () => [...before, last],
  };
}
