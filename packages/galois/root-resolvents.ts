// Questions that are easy once the group is known with its action on the roots.
import type { Term } from '../../categories/polynomials/monomials.ts';
import { totalDegree } from '../../categories/polynomials/terms.ts';
import { type Fixed, log2Sum, rescale } from '../../domains/complex/fixed-point.ts';
import { type Action, Orbit } from '../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { identity } from '../../domains/groups/permutation.ts';
import { log2Magnitude } from '../../domains/numbers/magnitude.ts';
import type { Control } from '../../foundation/control.ts';
import { checkListLength } from '../../foundation/engine-caps.ts';
import { checkLimit, DEFAULT_LIMITS } from '../../foundation/limits.ts';
import { seededRandom } from '../../foundation/random.ts';
import { onCosets } from '../groups/cosets.ts';
import { FormProducts, type FormSum, linearForm, type LinearForm, onSums } from '../groups/linear-forms.ts';
import { primitiveInvariant } from '../groups/primitive-invariant.ts';
import { productValues } from './numerical/form-values.ts';
import { integerPolynomial, logSeparation } from './numerical/integer-polynomial.ts';
import type { NumberedRoots } from './numerical/numbered-roots.ts';
import { untilSeparated } from './proof/containment.ts';
import { numericalSchedule, TschirnhausSearch } from './tschirnhaus.ts';

/** The binary places at which the values of a primitive invariant are first compared. */
const FIRST_LOOK = 64;

/** Π(y - σθ) over the distinct conjugates of θ under L, a group that holds the Galois group. */
export function relativeResolvent(
  roots: NumberedRoots,
  invariant: readonly Term<bigint>[],
  L: PermutationGroup,
  control?: Control,
): bigint[] {
  const products = new FormProducts();
  const variables = (exponents: readonly number[]): LinearForm[] =>
    exponents.flatMap((e, i) => Array<LinearForm>(e).fill(linearForm(L.degree, [i])));
  for (const { exponents } of invariant) checkListLength(totalDegree(exponents), 'the degree of the invariant');
  const theta = invariant.map(({ coefficient, exponents }) => ({
    coefficient,
    product: products.product(variables(exponents)),
  }));
  const orbit = resolventOrbit(L, theta, onSums(products), control);
  const conjugation = orbit.induced(roots.conjugation);
  return integerPolynomial({ conjugation, at: (bits) => valuesOf(roots, products, orbit.values, bits) }, control);
}

/**
 * A monic integer polynomial that defines the field fixed by a subgroup H of the Galois group G: the resolvent of a
 * primitive invariant of H, at a transformation of the roots where its values are distinct.
 */
export function fixedFieldPolynomial(
  roots: NumberedRoots,
  G: PermutationGroup,
  H: PermutationGroup,
  control?: Control,
): bigint[] {
  const products = new FormProducts();
  const { terms } = primitiveInvariant(G, H, control);
  const theta = terms.map((factors) => ({ coefficient: 1n, product: products.product(factors) }));
  const cosets = resolventOrbit(G, identity(G.degree), onCosets(H), control);
  const conjugates = cosets.values.map((sigma) => onSums(products).act(sigma, theta));
  const conjugation = cosets.induced(roots.conjugation);
  const search = new TschirnhausSearch(roots.degrees, numericalSchedule(seededRandom(control?.seed)), control);
  return untilSeparated(roots, search, FIRST_LOOK + roots.closeBits, (images, bits) => {
    const at = (precision: number): Fixed[] => valuesOf(images, products, conjugates, precision);
    return logSeparation(at(bits), bits) > -Infinity ? integerPolynomial({ conjugation, at }, control) : undefined;
  }).answer;
}

function resolventOrbit<T>(G: PermutationGroup, value: T, action: Action<T>, control?: Control): Orbit<T> {
  const most = control?.limits?.resolventDegree ?? DEFAULT_LIMITS.resolventDegree;
  const orbit = Orbit.within(most, G, value, action);
  if (!orbit) checkLimit('resolventDegree', most + 1, 'a lower bound for the degree of the resolvent', control?.limits);
  return orbit as Orbit<T>;
}

/** The values of conjugate sums, correct to `bits`. Their terms in one place have one shape and one coefficient. */
function valuesOf(roots: NumberedRoots, { forms }: FormProducts, sums: readonly FormSum[], bits: number): Fixed[] {
  const guard = 3 + Math.ceil(sums[0].reduce((log, { coefficient }) => log2Sum(log, log2Magnitude(coefficient)), 0));
  const totals = sums.map(() => ({ re: 0n, im: 0n }));
  sums[0].forEach(({ coefficient }, place) => {
    const column = sums.map((sum) => sum[place].product);
    productValues(roots, forms, column, bits + guard).forEach(({ re, im }, i) => {
      totals[i].re += coefficient * re;
      totals[i].im += coefficient * im;
    });
  });
  return totals.map((z) => rescale(z, BigInt(-guard)));
}
