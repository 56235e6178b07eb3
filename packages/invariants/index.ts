export { HironakaDecomposition } from './hironaka.ts';
export { type InvariantRing, invariantRing, type InvariantRingOptions, type PrimaryChoice } from './invariant-ring.ts';
export { MolienSeries, molienSeries } from './molien.ts';
export { SpecialisedInvariants, type ValueField } from './coherent-values.ts';
export { leastPrimitiveInvariant } from './least-primitive.ts';
export { type MattuckBasis, mattuckBasis } from './mattuck.ts';
