// What a group foretells about the factors of a separable resolvent (Lehobey, sections 1.6 and 1.7).
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { isEven } from '../../../domains/groups/permutation.ts';
import { symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { doubleCosets } from '../../groups/cosets.ts';
import { identifyGroup } from '../../groups/identify.ts';

/**
 * The discriminant of a factor: a square; that of the polynomial times a square, when that is none; or neither. So the
 * group acts on the factor's roots by even permutations, with the signs that it has on the roots, or otherwise.
 */
export type Parity = 'even' | 'as the polynomial' | 'odd';

/** One irreducible factor. What would cost too much to find out is left out. */
export interface FactorSignature {
  readonly degree: number;
  readonly parity?: Parity;
  readonly group?: string;
}

/** Discriminants are computed up to this degree. */
const PARITY_DEGREE = 48;

/** Whether the parity of a factor is worth finding. */
export const hasParity = (degree: number): boolean => degree <= PARITY_DEGREE;

/** Whether the group of a factor is an easier problem than that of degree n, and tells more than its parity. */
export const hasGroup = (degree: number, n: number): boolean => degree > 3 && degree < n;

/** The factors of a resolvent of `H`, by degree, when the Galois group is `G`. */
export function foretoldFactors(G: PermutationGroup, H: PermutationGroup): FactorSignature[] {
  const signs = String(G.generators.map(isEven));
  const parityOf = (moves: readonly number[][]): Parity =>
    moves.every(isEven) ? 'even' : String(moves.map(isEven)) === signs ? 'as the polynomial' : 'odd';
  return doubleCosets(symmetricGroup(G.degree), G, H)
    .map(({ size: degree, moves }) => ({
      degree,
      parity: hasParity(degree) ? parityOf(moves) : undefined,
      group: hasGroup(degree, G.degree) ? identifyGroup(new PermutationGroup(degree, moves)).standard.label : undefined,
    }))
    .sort((a, b) => a.degree - b.degree);
}
