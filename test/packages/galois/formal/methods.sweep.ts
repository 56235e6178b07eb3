import { describe, expect, test } from 'vitest';
import { galoisGroup } from '../../../../index.ts';
import { casesOf, ofDegrees, solved } from './cases.ts';

describe.each([
  ['hunt', ofDegrees(8, 11)],
  ['direct', ofDegrees(6, 7)],
  ['auto', casesOf('galois-base-fields')],
])('%s', (method, cases) => {
  test.each(cases)('$id', (job) => expect(solved(job, method)).toMatchObject(job.expect));
});

// The bounds of Colin's appendix B and section 9.4, for a primitive group and for another.
const BOUNDS: Record<number, number[]> = { 6: [10, 10], 7: [30], 8: [30, 28], 9: [120, 36], 10: [126, 45] };
const SAMPLE = /^([67]T|8T\d*[1358]$|9T(2|5|8|12|20|26|31|33)$|10T(1|7|10|15|22|26|30|33|35|39|43|45)$)/;
test.each(ofDegrees(6, 10).filter(({ id }) => SAMPLE.test(id)))('diagonal keeps the degrees low for $id', (job) => {
  const answer = solved(job, 'diagonal');
  expect(answer).toMatchObject(job.expect);
  expect(answer.greatest).toBeLessThanOrEqual(BOUNDS[parseInt(job.id)][answer.primitive ? 0 : 1]);
});

test('small groups of large index take the ideal of relations', () => {
  const { order, steps } = galoisGroup('(x^7 - 1)*(x^9 - 1)', { method: 'diagonal' });
  expect([order, steps.at(-1)!.by]).toEqual([36n, 'norm']);
});

test('diagonal steps to 7T4 over a cubic field', () => {
  expect(galoisGroup('x^7 - 2', { method: 'diagonal', field: 'a^3 + a^2 - 2*a - 1' }).label).toBe('7T2');
});
