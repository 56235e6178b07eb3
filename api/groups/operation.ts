import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { namedByGenerators, namedGroup, type NamedGroup } from '../../packages/galois/galois-group.ts';
import { blockSystems } from '../../packages/groups/blocks.ts';
import { identifyGroup } from '../../packages/groups/identify.ts';
import { groupNamed, isGroupLabel } from '../../packages/groups/names/group-named.ts';
import { isTabulated, transitiveGroup, type TransitiveGroup } from '../../packages/groups/transitive-group.ts';
import { type Answer, printable } from '../jobs/answer.ts';
import type { Job } from '../jobs/job.ts';
import {
  type FamiliarlyNamed,
  generatorTexts,
  groupFields,
  groupLatex,
  groupLines,
  withFamiliarName,
} from './description.ts';

/** A description of a permutation group. Its points count from 1, as in cycle notation. */
export interface GroupAnswer extends NamedGroup, FamiliarlyNamed, Answer {
  /** The number of points. */
  readonly degree: number;
  readonly generators: readonly string[];
  readonly orbits: readonly (readonly number[])[];
  /** The block systems of a transitive group, other than the two trivial ones. */
  readonly blocks: readonly (readonly (readonly number[])[])[];
  /** Known for the transitive groups of degree up to 15. */
  readonly cycleTypes?: readonly (readonly number[])[];
  /** The conjugacy classes of maximal transitive subgroups. Known for the transitive groups of degree up to 15. */
  readonly maximalSubgroups?: readonly { readonly label: string; readonly index: number }[];
}

/** Answers a `group` job, which has a label or a name in `group`, or `generators`, and perhaps a `degree`. */
export function groupOperation(job: Job): GroupAnswer {
  const [label, generators] = [job.optionalText('group'), job.optionalTexts('generators')];
  if ((label === undefined) === (generators === undefined))
    throw new InvalidError('give either "group" or "generators"');
  const [degree, { limits }] = [job.optionalInteger('degree'), job.options];
  const group = generators ? PermutationGroup.parse(generators, degree, limits) : groupNamed(label!, degree, limits);
  if (!isTabulated(group.degree) || !group.isTransitive()) return describe(namedByGenerators(group));
  const standard = label !== undefined && isGroupLabel(label) ? transitiveGroup(label) : identifyGroup(group).standard;
  return describe(namedGroup(standard, group), standard);
}

function describe(named: NamedGroup, standard?: TransitiveGroup): GroupAnswer {
  const { group, transitive, primitive } = named;
  const fromOne = (sets: readonly (readonly number[])[]): number[][] => sets.map((set) => set.map((q) => q + 1));
  const details = {
    orbits: fromOne(group.orbits()),
    blocks: transitive && !primitive ? blockSystems(group).map(fromOne) : [],
    cycleTypes: standard?.cycleTypes,
    maximalSubgroups: standard?.maximalSubgroups.map((H) => ({ label: H.standard.label, index: H.index })),
  };
  const braces = (sets: number[][]): string => sets.map((set) => `{${set.join(',')}}`).join(' ');
  const line = (heading: string, items: string[] | undefined): string[] =>
    items ? [`${heading}: ${items.join(', ') || 'none'}`] : [];
  const toString = (): string =>
    [
      ...groupLines(named),
      ...(transitive
        ? details.blocks.map((system) => `blocks: ${braces(system)}`)
        : [`orbits: ${braces(details.orbits)}`]),
      ...line(
        'cycle types',
        details.cycleTypes?.map((type) => type.join('+')),
      ),
      ...line(
        'maximal transitive subgroups',
        details.maximalSubgroups?.map((H) => `${H.label} (index ${H.index})`),
      ),
    ].join('\n');
  return printable(
    withFamiliarName({ ...named, degree: group.degree, generators: generatorTexts(group), ...details }),
    { toString, toLatex: () => groupLatex(named), toJSON: () => ({ ...groupFields(named), ...details }) },
  );
}
