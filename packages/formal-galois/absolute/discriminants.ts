import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { integralForm } from '../../../categories/rings/integral-form.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { asField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { isEven } from '../../../domains/groups/permutation.ts';
import { withFactoring } from '../../field-factor/trager.ts';
import { Orbit } from '../../groups/orbit.ts';
import type { TransitiveGroup } from '../../groups/transitive-group.ts';
import { discriminant } from '../../resultant/resultant.ts';
import { irreducibleFactors } from '../equation.ts';
import type { Inquiry } from '../inquiry.ts';

/** The discriminant, up to a square. */
export function discriminantOf<C>(K: Field<C>, f: Dense<C>): C {
  const { base, commonDenominator, fraction } = integralForm(K);
  return fraction(discriminant(base, commonDenominator(f).numerators), base.one);
}

/** Whether `c` is a square in a field that can factor. */
export function isSquare<C>(K: Field<C>, c: C): boolean {
  return irreducibleFactors(K, [K.neg(c), K.zero, K.one])[0].length === 2;
}

const factorWords = (degree: number, even: boolean): string => `degree ${degree} and an ${even ? 'even' : 'odd'} group`;

/** How the even permutations of a group act on one of their orbits. They are a normal subgroup, so all are alike. */
function evenPartWords({ group }: TransitiveGroup): string {
  const part = Orbit.of(group, true, { act: (g, even) => even === isEven(g), key: Number }).stabilizer();
  const { size, moves } = Orbit.of(part, 0, { act: (g, point) => g[point], key: Number });
  return factorWords(size, moves.every(isEven));
}

/**
 * Factors the polynomial over the field of the square root of its discriminant `d`, if that tells candidates apart.
 * It stands in for test classes with alternating factors, whose resolvents are dear: only those part 10T40 from 10T41.
 */
export function examineEvenPart<C>(inquiry: Inquiry<C>, d: C): boolean {
  const { candidates, equation } = inquiry;
  if (candidates[0].group.isEven() || new Set(candidates.map(evenPartWords)).size === 1) return false;
  const K = equation.field;
  const L = withFactoring(asField(quotientAlgebra(K, [K.neg(d), K.zero, K.one], 'd')));
  const [factor] = irreducibleFactors(L, equation.polynomial.map(L.embed));
  const found = factorWords(factor.length - 1, isSquare(L, discriminantOf(L, factor)));
  const reason = `With the square root of the discriminant adjoined, each factor has ${found}.`;
  inquiry.learn({ by: 'even part', degree: 2 * equation.degree, reason }, (G) => evenPartWords(G) === found);
  return true;
}
