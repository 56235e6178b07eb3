import type { Control } from '../../../categories/foundation/control.ts';
import { withResolvent } from '../../../domains/kernels/resolvent.ts';
import { resolventCoefficients, resolventCoefficientTexts, type Ratio, type ResidueColumns } from './coefficients.ts';
import { planPrepared, planResolvent, resolventResidues, type ResolventPlan } from './plan.ts';
import { prepare, type IntegerResolventProblem, type PreparedResolvent } from './problem.ts';

/** The largest field that is built for the roots modulo the caller's own prime. */
const REACH = 60;

/** The monic resolvent over the rationals, from its leading coefficient down. */
export function tunedResolvent(problem: IntegerResolventProblem, control?: Control): Ratio[] {
  const plan = planResolvent(problem, control);
  return resolventCoefficients(plan, allResidues(plan, control), control);
}

/** The same coefficients as decimal text, for a caller who only prints them. */
export function tunedResolventTexts(problem: IntegerResolventProblem, control?: Control): string[] {
  const plan = planResolvent(problem, control);
  return resolventCoefficientTexts(plan, allResidues(plan, control), control);
}

/**
 * The resolvent modulo a prime p, from its leading coefficient down, in [0, p). The polynomials are monic, and the
 * invariant's coefficients are non-zero modulo p. A prime that the kernel cannot take, being small or large, is reached
 * through the integers: equal residues lift to equal integers, so the lifted invariant has the same orbit.
 */
export function tunedResolventModulo(
  problem: Omit<IntegerResolventProblem, 'denominator'>,
  p: bigint,
  control?: Control,
): bigint[] {
  const residue = (c: bigint): bigint => ((c % p) + p) % p;
  const lift = (c: bigint): bigint => (2n * residue(c) > p ? residue(c) - p : residue(c));
  const polynomials = problem.polynomials.map((f) => f.map(lift));
  const invariant = problem.invariant.map((term) => ({ ...term, coefficient: lift(term.coefficient) }));
  const prepared = prepare({ ...problem, polynomials, invariant }, control);

  const row =
    suitsKernel(prepared, p) &&
    withResolvent(prepared.flat, prepared.shape, (loaded) => loaded.modulo(Number(p), REACH));
  if (row) return Array.from(row, BigInt);
  const plan = planPrepared(prepared, 1n, control);
  return resolventCoefficients(plan, allResidues(plan, control), control).map(({ numerator }) => residue(numerator));
}

function suitsKernel({ flat, shape }: PreparedResolvent, p: bigint): boolean {
  const roots = flat.polynomials.reduce((sum, f) => sum + f.length - 1, 0);
  return p < 2 ** 30 && p > (shape ? Math.max(flat.size + 1, roots) : Math.max(roots * roots, REACH));
}

function allResidues(plan: ResolventPlan, control?: Control): ResidueColumns {
  return { ...resolventResidues(plan, 0, 1, control), first: 0 };
}
