import { seededRandom } from '../../../foundation/random.ts';

/** The integer coefficients of a linear form. */
export type IntegerForm = readonly number[];

/** Variable `v` of `n`, as a linear form. */
export const coordinateForm = (n: number, v: number): IntegerForm => Array.from({ length: n }, (_, w) => +(w === v));

/** A random form in this range fails to separate two zeros with negligible probability. */
const WIDEST_RANGE = 2 ** 20;

/** The last variable, then random forms whose coefficients grow slowly, since small ones keep the heights down. */
export function* candidateForms(n: number, seed?: number): Generator<IntegerForm, never> {
  const random = seededRandom(seed);
  yield coordinateForm(n, n - 1);
  for (let range = n + 1; ; range = Math.min(WIDEST_RANGE, Math.ceil(1.5 * range))) {
    yield Array.from({ length: n }, () => random.below(2 * range + 1) - range);
  }
}
