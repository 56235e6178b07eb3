import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { cancels } from '../resultant/integer-division.ts';

/** An algorithm for the r-th root, of degree s, of a monic polynomial. Coefficients go from the top, starting with 1. */
export interface RootAlgorithm {
  /** Whether it reads the whole polynomial and takes gcds. The others read s + 1 coefficients, in any ring. */
  readonly takesGcds: boolean;
  /** What it needs and the ring lacks, if anything. */
  lacks<C>(R: CommutativeRing<C>, r: number, s: number): string | undefined;
  /** The s + 1 coefficients of the root. If there is no root, the result is `undefined` or means nothing. */
  root<C>(R: CommutativeRing<C>, leading: readonly C[], r: number, s: number): readonly C[] | undefined;
}

/** The condition of the algorithms that divide by r only. */
export const lacksDivisionBy = <C>(R: CommutativeRing<C>, r: number): string | undefined =>
  cancels(R, r) ? undefined : `division by ${r}`;
