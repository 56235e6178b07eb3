import { describe, expect, test } from 'vitest';
import { casesOf, ofDegrees, solved } from './cases.ts';

describe.each([
  ['hunt', ofDegrees(8, 11)],
  ['direct', ofDegrees(6, 7)],
  ['auto', casesOf('galois-base-fields')],
])('%s', (method, cases) => {
  test.each(cases)('$id', (job) => expect(solved(job, method)).toMatchObject(job.expect));
});

// The bounds of Colin's appendix B and section 9.4.
const SLOWEST = /^8T(31|33|34|36|41|46|47)$/;
test.each(ofDegrees(6, 8).filter(({ id }) => !SLOWEST.test(id)))('diagonal keeps the degrees low for $id', (job) => {
  const answer = solved(job, 'diagonal');
  expect(answer).toMatchObject(job.expect);
  expect(answer.greatest).toBeLessThanOrEqual({ 6: 10, 7: 30, 8: answer.primitive ? 30 : 28 }[parseInt(job.id)]!);
});
