import { test } from 'vitest';
import { seededRandom } from '../../../foundation/random.ts';
import { checkLabel, COUNTS } from './label-checks.ts';

/** A degree with more groups than this is sampled at even steps. */
const MOST_CHECKED = 120;

test.each(COUNTS)('groups of degree %i get their labels back', (n, count) => {
  const random = seededRandom(n);
  for (let k = count; k > 0; k -= Math.ceil(count / MOST_CHECKED)) checkLabel(`${n}T${k}`, random);
});
