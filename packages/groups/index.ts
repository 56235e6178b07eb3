export type { Arithmetic } from '../../categories/rings/arithmetic.ts';
export { centralizer } from './backtrack/centralizer.ts';
export { intersection } from './backtrack/intersection.ts';
export { normalizer } from './backtrack/normalizer.ts';
export { setStabilizer } from './backtrack/stabilizers.ts';
export { type BlockSystem, blockSystems, isPrimitive } from './blocks.ts';
export { chiefSeries } from './chief-series.ts';
export { complements } from './complements.ts';
export { findConjugator } from './conjugacy.ts';
export { doubleCosets, leftCosets } from './cosets.ts';
export { type Identification, identifyGroup } from './identify.ts';
export { Invariant } from './invariant.ts';
export { maximalSubgroups } from './maximal/maximal-subgroups.ts';
export { type CompositionFactor, compositionFactors } from './names/composition-factors.ts';
export { familiarName } from './names/familiar-name.ts';
export { groupNamed } from './names/group-named.ts';
export { derivedSeries, isSolvable, normalClosure } from './normal-subgroups.ts';
export { type Action, onSets, onTuples, Orbit } from '../../domains/groups/orbit.ts';
export { cosetPartition, factorGroups, partitionMatrix } from './partition-matrix.ts';
export { primitiveInvariant } from './primitive-invariant.ts';
export {
  type TransitiveGroup,
  transitiveGroup,
  transitiveGroups,
  type TransitiveSubgroup,
} from './transitive-group.ts';
export type { LinearForm } from './linear-forms.ts';
