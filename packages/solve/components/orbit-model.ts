import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { LinearGroup } from '../../../domains/groups/linear-group.ts';
import { imagesUnder } from '../../../foundation/combinatorics/orbit-search.ts';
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

/** The orbit of a point under a group, given the values of its forms there. Each point comes as such a list of values. */
export function orbitOfValues<C, V>(
  group: LinearGroup<C>,
  values: readonly V[],
  equals: (a: V, b: V) => boolean,
): V[][] {
  const pattern = values.map((a) => values.findIndex((b) => equals(a, b)));
  return imagesUnder(group.generators, pattern, (g, own) => g.map((i) => own[i]), String).map((own) =>
    own.map((i) => values[i]),
  );
}
