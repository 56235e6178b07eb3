import { mix } from '../../foundation/mix.ts';
import type { LabelledSets } from './orbit-sets.ts';

/**
 * A lower bound for the size of the orbit of a polynomial, by colour refinement (McKay, Practical graph isomorphism).
 * Variables are fixed one by one. A permutation that keeps the polynomial and the fixed variables keeps every colour,
 * so the next variable has no more images than it has fellows of its colour. A hash collision only weakens the bound.
 */
export function orbitSizeAtLeast(
  monomials: LabelledSets,
  terms: readonly number[],
  coefficients: readonly number[],
  blocks: readonly (readonly number[])[],
  variables: number,
): number {
  let colours = new Int32Array(variables);
  blocks.forEach((block, b) => block.forEach((v) => (colours[v] = b + 1)));

  const refine = (): void => {
    const refined = colours.map((colour) => mix(colour, 0));
    terms.forEach((monomial, t) => {
      const support = monomials.points[monomial];
      const exponents = monomials.labels[monomial];
      const colour = support.reduce((sum, v, i) => (sum + mix(colours[v], exponents[i])) | 0, mix(coefficients[t], 1));
      support.forEach((v, i) => (refined[v] += mix(colour, exponents[i])));
    });
    colours = refined;
  };

  let size = 1;
  for (const block of blocks) {
    block.forEach((v, i) => {
      refine();
      refine();
      const free = block.slice(i);
      size *= free.length / free.filter((w) => colours[w] === colours[v]).length;
      colours[v] = mix(colours[v], v + 2);
    });
  }
  // The margin undoes any rounding up in the quotients.
  return Math.ceil(size * (1 - 2 ** -40));
}
