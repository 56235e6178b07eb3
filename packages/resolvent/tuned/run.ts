import type { Control } from '../../../categories/foundation/control.ts';
import { withResolvent } from '../../../domains/kernels/resolvent.ts';
import { mod } from '../../../domains/numbers/integer-arithmetic.ts';
import {
  integralCoefficients,
  resolventCoefficients,
  resolventCoefficientTexts,
  type Ratio,
  type ResidueColumns,
} from './coefficients.ts';
import { planPrepared, resolventResidues, type ResolventPlan } from './plan.ts';
import { INTEGERS, prepare, type PreparedResolvent } from './prepare.ts';
import type { IntegerResolventProblem } from './problem.ts';

/** The largest field that is built for the roots modulo the caller's own prime. */
const REACH = 60;

/** The monic resolvent over the rationals, from its leading coefficient down. */
export function runPlan(plan: ResolventPlan, control?: Control): Ratio[] {
  return resolventCoefficients(plan, allResidues(plan, control), control);
}

/** The same coefficients as decimal text, for a caller who only prints them. */
export function runPlanToText(plan: ResolventPlan, control?: Control): string[] {
  return resolventCoefficientTexts(plan, allResidues(plan, control), control);
}

/** The resolvent's integral multiple, from its leading coefficient down. */
export function integralResolvent(prepared: PreparedResolvent, control?: Control): bigint[] {
  const plan = planPrepared(prepared, 1n, control);
  return integralCoefficients(plan, allResidues(plan, control), control);
}

/**
 * The resolvent modulo a prime p, from its leading coefficient down, in [0, p). The polynomials are monic, and equal
 * residues are given by equal integers, so that the invariant has the same orbit over the integers. That is the way
 * to a prime that the kernel cannot take, being small or large.
 */
export function resolventModulo(problem: IntegerResolventProblem, p: bigint, control?: Control): bigint[] {
  const prepared = prepare(problem, INTEGERS, control);
  const row =
    suitsKernel(prepared, p) &&
    withResolvent(prepared.flat, prepared.shape, (loaded) => loaded.modulo(Number(p), REACH));
  return row ? Array.from(row, BigInt) : integralResolvent(prepared, control).map((c) => mod(c, p));
}

function suitsKernel({ flat, shape }: PreparedResolvent, p: bigint): boolean {
  const roots = flat.polynomials.reduce((sum, f) => sum + f.length - 1, 0);
  return p < 2 ** 30 && p > (shape ? Math.max(flat.size + 1, roots) : Math.max(roots * roots, REACH));
}

function allResidues(plan: ResolventPlan, control?: Control): ResidueColumns {
  return { ...resolventResidues(plan, 0, 1, control), first: 0 };
}
