import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { groebnerBasis } from '../../groebner/groebner-basis.ts';
import { normalForm } from '../../groebner/normal-form.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';

/** Refuses a group that takes an equation out of the ideal of the system. */
export function checkPreserved<C>({ ring, equations, group }: SymmetricSystem<C>, control?: PolynomialControl): void {
  const monic = (p: Polynomial<C>): string => ring.format(ring.scale(group.field.inverse(p[0].coefficient), p));
  const given = new Set(equations.map(monic));
  let basis: Polynomial<C>[] | undefined;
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
