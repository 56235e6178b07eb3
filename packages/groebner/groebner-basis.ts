import { has, requiring } from '../../categories/category.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { Field } from '../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { integralForm } from '../../categories/rings/integral-form.ts';
import { buchberger } from './buchberger.ts';
import { f4, interreduce } from './f4.ts';
import { computesInRing, type GroebnerOptions } from './options.ts';
import { liftedBasis } from './trace-lifting.ts';
import { inKernel, type Workspace, workspace } from './workspace.ts';

/** The reduced Gröbner basis over a field, in the ring's monomial order: monic, by ascending leading monomial. */
export function groebnerBasis<P, C>(
  R: PolynomialCategory<P, C>,
  generators: readonly P[],
  options?: GroebnerOptions,
): P[] {
  if (computesInRing(options)) return buchberger(R, generators, options);
  return inKernel(R, options, (space) => byF4(R, space, generators));
}

function byF4<P, C>(R: PolynomialCategory<P, C>, space: Workspace<P, C>, generators: readonly P[]): P[] {
  const inputs = space.read(generators);
  const { base } = integralForm(requiring(R.base, Field, 'a Gröbner basis'));
  // Over Q a prime guides a first run. The second is unguided: it proves that result, or completes it.
  const start = has(base, IntegerNumberSystem) ? liftedBasis(space, inputs, base) : [];
  return interreduce(space, f4(space, inputs, start)).map((p) => space.write(p, p.coefficients[0]));
}

/** The reduced basis, from polynomials that are a Gröbner basis already. */
export function reducedBasis<P, C>(R: PolynomialCategory<P, C>, basis: readonly P[], control?: GroebnerOptions): P[] {
  const space = workspace(R, control);
  return interreduce(space, space.read(basis)).map((p) => space.write(p, p.coefficients[0]));
}
