import { describe, expect, test } from 'vitest';
import { galoisGroup } from '../../../../index.ts';
import { runExample } from '../../../support/examples.ts';
import { casesOf, ofDegrees, solved } from './cases.ts';

describe.each([
  ['hunt', ofDegrees(8, 11)],
  ['hironaka', ofDegrees(5, 5)],
  ['direct', ofDegrees(6, 7)],
  ['auto', casesOf('galois-base-fields')],
])('%s', (method, cases) => {
  test.each(cases)('$id', (job) => expect(solved(job, method)).toMatchObject(job.expect));
});

// The bounds of Colin's appendix B and section 9.4, for a primitive group and for another.
const BOUNDS: Record<number, number[]> = { 6: [10, 10], 7: [30], 8: [30, 28], 9: [120, 36], 10: [126, 45] };
const SAMPLE = /^([67]T|8T\d*[1358]$|9T(2|5|8|12|20|31|33)$|10T(1|7|10|15|22|26|30|33|35|39|43|45)$)/;
test.each(ofDegrees(6, 10).filter(({ id }) => SAMPLE.test(id)))('diagonal keeps the degrees low for $id', (job) => {
  const answer = solved(job, 'diagonal');
  expect(answer).toMatchObject(job.expect);
  expect(answer.greatest).toBeLessThanOrEqual(BOUNDS[parseInt(job.id)][answer.primitive ? 0 : 1]);
});

test('section 9.4.2: a factor of degree 12 of the resolvent on triples leads to 9T26, of index 840', () => {
  const answer = solved(
    ofDegrees(9, 9).find(({ id }) => id === '9T26')!,
    'diagonal',
  );
  expect(answer).toMatchObject({ label: '9T26', greatest: 84 });
  expect(answer.steps).toContainEqual(
    expect.objectContaining({ by: 'diagonal', outcome: 'confirmed', subgroup: '9T26', factorDegree: 12 }),
  );
});

test('small groups of large index take the ideal of relations', () => {
  const { order, steps } = galoisGroup('(x^7 - 1)*(x^9 - 1)', { method: 'diagonal' });
  expect([order, steps.at(-1)!.by]).toEqual([36n, 'norm']);
});

test('diagonal steps to 7T4 over a cubic field', () => {
  expect(galoisGroup('x^7 - 2', { method: 'diagonal', field: 'a^3 + a^2 - 2*a - 1' }).label).toBe('7T2');
});

test('the generic resolvents of appendix A are as printed', async () => {
  expect((await runExample('colin-appendix-a-generic')).split(/\n +T\^\d: |\n/)).toEqual([
    'Pi3 relative to A5',
    '-3*a',
    '3*a^2 - 5*c',
    '-a^3 + 10*a*c',
    '-8*a^2*c + a*b^2 - 25*b*d + 15*c^2',
    '-v + 3*a^3*c - a^2*b^2 + 25*a*b*d - 15*a*c^2',
    '1/2*v*a - 15/2*a^2*b*d + a^2*c^2 + 7/2*a*b^2*c + 125/2*a*d^2 - b^4 - 25*b*c*d + 5*c^3',
    'Sigma2 relative to A5',
    '9*b',
    '2*a*c + 33*b^2',
    '12*a*b*c + 63*b^3',
    'a^2*b*d + a^2*c^2 + 26*a*b^2*c - 25*a*d^2 + 66*b^4 + 15*b*c*d - 4*c^3',
    '-v*d + 3*a^2*b^2*d + 3*a^2*b*c^2 + 24*a*b^3*c - 75*a*b*d^2 + 36*b^5 + 45*b^2*c*d - 12*b*c^3',
    '-3/2*v*b*d - a^4*d^2 + a^3*b*c*d + 2*a^2*b^3*d + 2*a^2*b^2*c^2 + 10*a^2*c*d^2 + 8*a*b^4*c - 115/2*a*b^2*d^2 - 3*a*b*c^2*d + 8*b^6 + 69/2*b^3*c*d - 9*b^2*c^3 + 125/2*b*d^3 - 25*c^2*d^2',
    'Sigma4 relative to A5',
    '6*a^2 - 12*c',
    '12*a^4 - 54*a^2*c - 10*a*b^2 + 10*b*d + 52*c^2',
    '-v*a + 8*a^6 - 72*a^4*c - 40*a^3*b^2 + 40*a^2*b*d + 160*a^2*c^2 + 80*a*b^2*c - 80*b*c*d - 96*c^3',
    expect.stringMatching(/^-3\*v\*a\^3 \+ 6\*v\*a\*c - 36\*a\^6\*c .* \+ 64\*c\^4$/),
    expect.stringMatching(/^-6\*v\*a\^5 \+ 11\*v\*a\^3\*c .* - 96\*b\*c\^3\*d$/),
    expect.stringMatching(/^-4\*v\*a\^7 \+ 11\*v\*a\^5\*c .* \+ 125\*c\*d\^4$/),
    'Psi relative to D5',
    'sigma2 + 3*b',
    '-1/2*pi3^3 + 5/2*pi3^2*a - 3/2*pi3*sigma4 - 5*pi3*a^2 + 11/2*pi3*c + 2*sigma2*b + 2*sigma4*a + 4*a^3 - 9*a*c + 7*b^2',
  ]);
});
