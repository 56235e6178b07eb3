export { inElementary, type InvariantValues } from './invariant-values.ts';
export { type PowerBasis, PrimitiveElement } from './primitive-element.ts';
export { Specialisation } from './specialisation.ts';
export { expressInTower } from './tower.ts';
export type { Degenerate, TraceMethod } from './trace-system.ts';
