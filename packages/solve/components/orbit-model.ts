import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { SeparatingInvariants } from '../families/separating-invariants.ts';
import type { Polynomial } from '../system.ts';
import type { Model } from './decomposition.ts';
import type { Embedding } from './embeddings.ts';
import type { FunctionField } from './function-field.ts';
import type { GenericPoint } from './maximal-ideals.ts';

/** Equations whose zeros stand for solutions, or for orbits of them, and how to read a zero. */
export interface OrbitModel<C> extends Model<C> {
  /** The symmetric functions of the coordinates. */
  readonly coordinates: SeparatingInvariants<C>['coordinates'];
  /** Their values at a zero, in turn. */
  symmetricValues(F: FunctionField<C>, point: GenericPoint): Dense<unknown>[];
  /** The number of solutions in the orbit of a zero, and the number of zeros that stand for that orbit. */
  orbitOf(F: FunctionField<C>, point: GenericPoint): { readonly size: number; readonly zeros: number };
  /** The solutions that a zero with no free letter stands for, under an embedding of its field. */
  solutions<V>(point: GenericPoint, embedding: Embedding<V>): V[][];
  /** Further invariants, by rising degree, that in the end tell all orbits apart. */
  arrangements(): Iterable<Polynomial<C>>;
}
