import type { Dense } from '../../../categories/rings/capabilities.ts';
import { modularFactorizer } from '../../../domains/factored/stage.ts';
import { leavesOf } from '../../../domains/factored/state.ts';
import { initialState, runInPlace } from '../../../domains/factored/stepping.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { residuesOf, SMALL_PRIME_BOUND } from '../../../domains/numbers/word-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import { modularStages } from './factor-modular.ts';

/** Up to this degree the matrix of Frobenius is small enough to keep. */
const MATRIX_DEGREE = 1200;

function byDistinctDegrees(f: Dense<number>, p: number, control?: Control): number[] {
  const K = ZmodP(p);
  const start = initialState(K, f, control);
  start.guidance = { wants: (factor) => factor.least < factor.most };
  const state = runInPlace(modularFactorizer(K, modularStages), start, control, (s) => s.nodes[0].squareFree === false);
  if (!state.nodes[0].squareFree) return [];
  return leavesOf(state).flatMap(({ degree, most }) => Array<number>(most).fill(degree / most));
}

/**
 * The degrees of the factors of `f` modulo a prime below 2^32, descending: the cycle type of Frobenius at `p`.
 * Undefined if `p` divides the leading coefficient or the discriminant. That `p` is prime is not checked.
 */
export function cycleTypeModulo(f: Dense<bigint>, p: number, control?: Control): number[] | undefined {
  const residues = residuesOf(f, p);
  if (residues.at(-1) === 0) return undefined;
  if (f.length < 2) return [];
  if (p < SMALL_PRIME_BOUND && f.length <= MATRIX_DEGREE) {
    const degrees = new ResiduePolynomials(p).factorDegrees(residues);
    return degrees.length > 0 ? degrees.reverse() : undefined;
  }
  const degrees = byDistinctDegrees(residues, p, control);
  return degrees.length > 0 ? degrees.sort((a, b) => b - a) : undefined;
}
