export { formatPermutation, parsePermutation } from './cycle-notation.ts';
export { PermutationGroup } from './permutation-group.ts';
export { PermutationDomain } from './permutation-domain.ts';
export { cycleType, type Permutation } from './permutation.ts';
export type { ChainLevel, StabilizerChain } from './stabilizer-chain.ts';
export { alternatingGroup, symmetricGroup, youngSubgroup } from './symmetric-groups.ts';
export { LinearGroup } from './linear-group.ts';
