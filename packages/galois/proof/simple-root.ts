import { type Fixed, log2Modulus, log2Sum, nearInteger } from '../../../domains/complex/fixed-point.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import { abs } from '../../../domains/numbers/integer-arithmetic.ts';
import type { FormProduct } from '../../groups/linear-forms.ts';
import type { OrbitSum } from '../../groups/orbit-sum.ts';
import { productValues, sumOfProducts, total } from '../numerical/form-values.ts';
import type { NumberedRoots } from '../numerical/numbered-roots.ts';
import type { ContainmentVerdict } from './verdict.ts';

/** The conjugates of an invariant at the roots. Each value is within `slack` units. */
export interface InvariantValues {
  readonly slack: bigint;
  /** All of them, to the first precision. */
  readonly values: readonly Fixed[];
  /** One of them, to a higher precision. */
  refine(number: number, bits: number): Fixed;
  /** An element that carries the first conjugate to this one. */
  coset(number: number): Permutation;
}

/**
 * Stauduhar's test. The conjugates of the invariant are the roots of a monic integer polynomial R, and the Galois group
 * lies in σHσ⁻¹ when σθ is a simple integer root, and only when it is an integer root.
 *
 * A value near an integer t is proven equal to it by |R(t)| < 1, since R(t) is an integer and no other factor of it
 * vanishes. Only that one value needs the full precision. Undefined when values collide at an integer.
 */
export function testSimpleRoot(
  { slack, values, refine, coset }: InvariantValues,
  bits: number,
): ContainmentVerdict | undefined {
  const logSlack = Math.log2(2 * Number(slack));
  const integerAt = ({ re, im }: Fixed, precision: number): bigint | undefined =>
    abs(im) <= slack ? nearInteger(re, BigInt(precision), slack) : undefined;

  let collided = false;
  for (let c = 0; c < values.length; c++) {
    const t = integerAt(values[c], bits);
    if (t === undefined) continue;
    const scaled = t << BigInt(bits);
    const distances = values.filter((_, k) => k !== c).map(({ re, im }) => log2Modulus({ re: re - scaled, im }));
    if (distances.some((distance) => distance <= logSlack)) {
      collided = true;
      continue;
    }
    const logCofactor = distances.reduce((log, distance) => log + log2Sum(distance, logSlack) - bits, 0);
    const needed = Math.ceil(logCofactor + logSlack) + 2;
    if (needed > bits && integerAt(refine(c, needed), needed) !== t) continue;
    return { by: 'simple root', sigma: coset(c), value: t, bits: Math.max(bits, needed) };
  }
  return collided ? undefined : { by: 'no root' };
}

/** The conjugates of an orbit sum at the roots, first to `bits` places. */
export function orbitSumValues(invariant: OrbitSum, roots: NumberedRoots, bits: number): InvariantValues {
  const { products, orbit, conjugates, terms } = invariant;
  const termValues = productValues(roots, products.forms, orbit.values, bits);
  const termsOf = (number: number): FormProduct[] => conjugates.values[number].map((i) => orbit.values[i]);
  return {
    slack: BigInt(2 * terms.length),
    values: conjugates.values.map((chosen) => total(termValues, chosen)),
    refine: (number, precision) => sumOfProducts(roots, products.forms, termsOf(number), precision),
    coset: (number) => conjugates.representative(number),
  };
}
