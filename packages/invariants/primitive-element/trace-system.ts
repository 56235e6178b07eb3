import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { Ring } from '../../../categories/rings/ring.ts';
import { EchelonForm } from '../../linear/echelon-form.ts';

/** `system` solves the Gram system at once. `gram-schmidt` orthogonalises the powers, which needs more to be non-zero. */
export type TraceMethod = 'system' | 'gram-schmidt';

/** The outcome where special values make the trace form degenerate. The invariant then has no value to read off. */
export interface Degenerate {
  readonly degenerate: true;
  readonly reason: string;
}

/** Turns the traces of p, p θ, …, p θ^(e-1) into the coordinates of p on 1, θ, …, θ^(e-1). */
export interface TraceSolver<T> {
  readonly degenerate: false;
  solve(traces: readonly T[]): T[];
}

/** The Gram matrix of the powers of θ, from the traces of θ^0, …, θ^(2e-2). Its determinant is the discriminant. */
export function gramMatrix<T>(powerTraces: readonly T[]): T[][] {
  const size = (powerTraces.length + 1) / 2;
  return Array.from({ length: size }, (_, i) => powerTraces.slice(i, i + size));
}

/** The N with p = N(θ) / f'(θ), from the minimal polynomial f of θ and the traces of p, p θ, …, p θ^(e-1) (Euler). */
export function numeratorFromTraces<T>(R: Ring<T>, f: Dense<T>, traces: readonly T[]): T[] {
  return traces.map((_, k) => R.dot(f.slice(k + 1), traces.slice(0, traces.length - k)));
}

/** Colin's Proposition 3.10. */
function bySystem<T>(F: Field<T>, gram: readonly T[][]): TraceSolver<T> | Degenerate {
  const echelon = new EchelonForm(F);
  for (const row of gram) echelon.insert(row);
  if (echelon.rank === gram.length) return { degenerate: false, solve: (traces) => echelon.express(traces)! };
  return { degenerate: true, reason: 'two conjugates of the primitive invariant take one value; choose another' };
}

/** Its variant: p is the sum of its projections on an orthogonal basis, each kept on the powers of θ. */
function byGramSchmidt<T>(F: Field<T>, gram: readonly T[][]): TraceSolver<T> | Degenerate {
  const basis: { vector: Dense<T>; norm: T }[] = [];
  function projection(traces: readonly T[]): T[] {
    const weights = basis.map(({ vector, norm }) => F.div(F.dot(vector, traces), norm));
    const column = (k: number): T[] => basis.map(({ vector }) => vector[k]);
    return gram.map((_, k) => F.dot(weights, column(k)));
  }
  for (const [i, row] of gram.entries()) {
    const vector = projection(row).map((c, k) => (k === i ? F.one : F.neg(c)));
    const norm = F.dot(vector, row);
    if (F.isZero(norm)) {
      const advice =
        i < gram.length - 1 ? 'the method "system" may still succeed' : 'choose another primitive invariant';
      return { degenerate: true, reason: `the trace form degenerates on the powers up to ${i}; ${advice}` };
    }
    basis.push({ vector, norm });
  }
  return { degenerate: false, solve: projection };
}

/** Does once the part of the work that does not depend on the invariant to be expressed. */
export function traceSolver<T>(
  F: Field<T>,
  powerTraces: readonly T[],
  method: TraceMethod,
): TraceSolver<T> | Degenerate {
  return (method === 'gram-schmidt' ? byGramSchmidt : bySystem)(F, gramMatrix(powerTraces));
}
