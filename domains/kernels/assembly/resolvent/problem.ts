import { Words } from '../word/memory';

/** A resolvent to compute, as domains/modular/resolvent-images.ts writes it. Roots are numbered through the blocks from 0. */
@unmanaged
export class Problem {
  blocks: i32;
  degrees: Words;
  roots: i32;
  /** Packed: each polynomial from its constant term to its leading one, then the coefficients of the invariant. */
  integers: Words;
  /** The resolvent is multiplied by each leading coefficient to this power, which makes it integral. */
  leadingPowers: Words;
  terms: i32;
  /** The size of the orbit. */
  size: i32;
  /** For each conjugate, the monomial of each term. */
  conjugates: Words;
  monomials: i32;
  /** Monomial m is the list of pairs (root, exponent) in `factors` from starts[m] to starts[m + 1]. */
  starts: Words;
  factors: Words;
  /** For each block of two or more roots: how the swap of its first two, then its cycle, permute the conjugates. */
  action: Words;
  /** The power of the resolvent that is asked for. */
  power: i32;
}
