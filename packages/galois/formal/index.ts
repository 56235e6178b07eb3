export type { FormalGaloisGroup, FormalStep } from './inquiry.ts';
export {
  type FormalMethod,
  galoisByDiagonalDescent,
  galoisByDirectDescent,
  galoisByHironaka,
  galoisByHunt,
} from './methods.ts';
export {
  idealOfRelations,
  type RelationIdeal,
  type RootPolynomial,
  triangularResolvent,
} from './relations/relation-ideal.ts';
export { type RelativeResolvents, relativeResolvents } from './relative-resolvents.ts';
export { type RelativeResolvent, resolventRelativeTo } from './relative-to.ts';
