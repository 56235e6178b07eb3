import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { groebnerBasis } from '../../groebner/groebner-basis.ts';
import { normalForm } from '../../groebner/normal-form.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';

/** Refuses a group that takes an equation out of the ideal of the system. */
export function checkPreserved({ ring, equations, group }: SymmetricSystem, control?: PolynomialControl): void {
  const { length } = ring.variables.names;
  if (group.dimension !== length) {
    throw new InvalidError(`the group acts on ${group.dimension} variables, and the system has ${length}`);
  }
  const monic = (p: Polynomial): string => ring.format(ring.scale(Rational.inverse(p[0].coefficient), p));
  const given = new Set(equations.map(monic));
  let basis: Polynomial[] | undefined;
  for (const g of group.generators) {
    for (const equation of equations) {
      const image = group.act(ring, g, equation);
      if (given.has(monic(image))) continue;
      basis ??= groebnerBasis(ring, equations, control);
      if (ring.isZero(normalForm(ring, image, basis, control))) continue;
      throw new InvalidError(
        `the group does not preserve the system: ${group.format(g)} sends the equation ${ring.format(equation)} ` +
          `to ${ring.format(image)}, which is not in the ideal of the system`,
      );
    }
  }
}
