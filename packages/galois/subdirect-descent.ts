import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { cycleType, onRun, type Permutation } from '../../domains/groups/permutation.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { moveForm } from '../groups/linear-forms.ts';
import type { MaximalSubgroup } from '../groups/maximal-subgroup.ts';
import { directProduct, fewGenerators, maximalSubdirectSubgroups } from '../groups/subdirect.ts';
import type { Context } from './context.ts';
import type { FactorGroup, IrreducibleFactor } from './irreducible-factor.ts';
import { NumberedRoots } from './numerical/numbered-roots.ts';
import { testContainment } from './proof/containment.ts';
import type { GaloisStep } from './steps.ts';
import { TschirnhausSearch } from './tschirnhaus.ts';
import { type Edge, note, verdictStep } from './wording.ts';

/** An irreducible factor with its own group. */
export interface Solved extends FactorGroup {
  readonly factor: IrreducibleFactor;
}

/** The reach of the search for subgroups: the order of every group but the first, the subgroups of one step, the degree. */
const MOST = { order: 50_000n, subgroups: 2048, degree: 48 };
/** Subgroups up to this order have their cycle types listed, and compared with those at so many primes. */
const SIEVE = { order: 2000n, primes: 40 };

/**
 * The group of a product, which maps onto that of each factor. The factors join one at a time: from the direct product
 * of the group so far and the next factor's, descend through the subgroups that still map onto both.
 */
export function descendProduct(parts: readonly Solved[], context: Context, steps: GaloisStep[]): PermutationGroup {
  let G = parts[0].named.group;
  for (let count = 2; count <= parts.length; count++) {
    const joined = parts.slice(0, count);
    const [split, B] = [G.degree, parts[count - 1].named.group];
    G = directProduct(G, B);
    if (B.order === 1n) continue;
    if (B.order > MOST.order) throw outOfReach(parts, `two of them have more than ${MOST.order} elements`);
    if (G.degree > MOST.degree) throw outOfReach(parts, `they move more than ${MOST.degree} roots`);
    const group = `${count > 2 ? `G${count - 1}` : shortName(parts[0])} x ${shortName(parts[count - 1])}`;
    steps.push(
      note('product', `The group G${count} of the first ${count} factors lies in ${group}, and maps onto both.`, {
        group,
      }),
    );
    G = descendFrom(G, group, split, joined, context, steps);
    steps.push(note('product', `No maximal subgroup that maps onto both is left, so G${count} has order ${G.order}.`));
  }
  return G;
}

function descendFrom(
  G: PermutationGroup,
  group: string,
  split: number,
  parts: readonly Solved[],
  context: Context,
  steps: GaloisStep[],
): PermutationGroup {
  let roots = NumberedRoots.join(parts.map(({ factor, order }) => factor.roots.renumbered(order)));
  const search = new TschirnhausSearch(roots.degrees, context.schedule, context.control);
  let count = 0;
  for (const H of maximalSubdirectSubgroups(G, split, context.control)) {
    count++;
    if (count > MOST.subgroups) throw outOfReach(parts, `one step has more than ${MOST.subgroups} subgroups to test`);
    const edge = { group, subgroup: `subgroup ${count} of order ${H.group.order}` };
    const excluded = excludeByCycleTypes(H, edge, parts);
    if (excluded) {
      steps.push(excluded);
      continue;
    }
    const { answer: verdict, images } = testContainment(H, roots, search, context);
    roots = images;
    const { sigma } = verdict;
    const seed = H.seed.map((form) => (sigma ? moveForm(sigma, form) : form));
    steps.push(verdictStep(edge, H, verdict, seed, search.transformations));
    if (!sigma) continue;
    const below = new PermutationGroup(G.degree, fewGenerators(H.group), H.group.order).conjugate(sigma);
    return descendFrom(below, edge.subgroup, split, parts, context, steps);
  }
  return G;
}

/** Dedekind's theorem holds factor by factor, at a prime where each factor stays square-free. */
function excludeByCycleTypes({ group }: MaximalSubgroup, edge: Edge, parts: readonly Solved[]): GaloisStep | undefined {
  if (group.order > SIEVE.order) return undefined;
  const starts = parts.reduce((found, { factor }) => [...found, found.at(-1)! + factor.degree], [0]);
  const typesOf = (g: Permutation): string =>
    parts.map((_, k) => cycleType(onRun(g, starts[k], starts[k + 1])).join('+')).join(', ');
  const present = new Set(group.elements().map(typesOf));
  for (let i = 0; i < SIEVE.primes; i++) {
    const found = parts.flatMap(({ factor }) => factor.frobenius.at(i) ?? []);
    const types = found.map((type) => type.cycleType.join('+')).join(', ');
    if (found.length < parts.length || present.has(types)) continue;
    const { prime } = found[0];
    const reason = `Not in ${edge.subgroup}, which has no element of the cycle types ${types} modulo ${prime}.`;
    return { by: 'cycle type', outcome: 'excluded', ...edge, reason, prime };
  }
  return undefined;
}

/** A factor's group by its label, or by its name past the table. */
function shortName({ named }: FactorGroup): string {
  return named.label ?? named.name;
}

function outOfReach(parts: readonly Solved[], why: string): UnsupportedError {
  return new UnsupportedError(
    `the group lies in ${parts.map(shortName).join(' x ')} and maps onto each of these groups of the irreducible factors, ` +
      `but ${why}, which is past this version's reach. Each factor alone can be answered`,
  );
}
