import { describe, expect, test } from 'vitest';
import { galoisGroup } from '../../../../index.ts';
import { runExample } from '../../../support/examples.ts';
import { casesOf, ofDegrees, solved } from './cases.ts';

const named = (...ids: string[]) => ofDegrees(2, 11).filter(({ id }) => ids.includes(id));

describe.each([
  ['hunt', [...ofDegrees(2, 7), ...named('8T5', '9T6', '10T40', '11T5')]],
  ['direct', [...ofDegrees(2, 5), ...named('6T2', '6T9', '7T5')]],
  ['hironaka', ofDegrees(2, 4)],
  ['diagonal', [...ofDegrees(2, 4), ...named('5T1', '6T5', '7T4')]],
])('%s over Q', (method, cases) => {
  test.each(cases)('$id', (job) => expect(solved(job, method)).toMatchObject({ ...job.expect, proven: true }));
});

describe('other base fields', () => {
  const cases = casesOf('galois-base-fields');
  test.each(cases.filter(({ id }) => !/6T1[46]|7T3/.test(id)))('$id', (job) =>
    expect(solved(job, 'auto')).toMatchObject(job.expect),
  );

  test.each(['direct', 'diagonal', 'hironaka'])('%s runs over them unchanged', (method) => {
    for (const job of cases.filter(({ id }) => /-[34]T/.test(id)))
      expect(solved(job, method)).toMatchObject(job.expect);
  });

  test.each([
    ['x^7 - 2', 'a^3 + a^2 - 2*a - 1', '7T2', 14n],
    ['x^4 - t', 'a^2 + 1', '4T1', 4n],
    ['t*x^5 + x/(t + 1) + 1', undefined, '5T5', 120n],
    ['(x^3 - t)^2', undefined, '3T2', 6n],
    ['x^3 - 2', '4*a^2 + 3', '3T1', 3n],
    ['x^4 - 2', 'a^2 - 2', null, 4n],
    ['x^5 - x - 1', 'a^5 - a - 1', null, 24n],
    ['(x^3 - t)*(x^2 + 3)', undefined, null, 6n],
    ['(x - t)*(x + 1)', undefined, null, 1n],
  ])('%s over %s', (polynomial, field, label, order) => {
    expect(galoisGroup(polynomial, { field })).toMatchObject({ label, order });
  });
});

test('the steps of a descent name each inclusion, degree and transformation', () => {
  const { steps } = galoisGroup('x^4 + 5*x^2 + 5', { method: 'direct' });
  expect(steps.map(({ outcome, subgroup, degree }) => [outcome, subgroup, degree])).toEqual([
    ['noted', undefined, 4],
    ['excluded', '4T4', 2],
    ['confirmed', '4T3', 3],
    ['confirmed', '4T1', 2],
  ]);
  // The sums of two roots are 0 twice, so the hunt must transform them.
  expect(galoisGroup('x^4 + 5*x^2 + 5', { method: 'hunt' }).steps[3]).toHaveProperty('transformation');
});

test('the seed and a scaling of the roots change nothing', () => {
  for (const seed of [1, 2, 3]) {
    expect(galoisGroup(`(x/${seed + 4})^6 + 3`, { method: 'hunt', seed }).label).toBe('6T2');
  }
});

test.each([
  ['x^3 - 2', { field: 'a^2 - 4' }, 'invalid', 'reducible'],
  ['x^3 - 2', { field: '(a^2 + 1)^2' }, 'invalid', 'reducible'],
  ['a^2 + 1 + 0*x', { field: 'a^2 + 1' }, 'invalid', 'has no Galois group'],
  ['x^3 + s*x + t', { method: 'hunt' }, 'unsupported', 'one parameter'],
  ['x^12 + t*x + 1', { method: 'hunt' }, 'unsupported', 'stops at degree 11'],
  ['x^6 - 2', { method: 'hironaka' }, 'unsupported', 'stops at degree 5'],
  ['x^8 - 2', { method: 'direct' }, 'unsupported', 'stauduhar'],
  ['x^11 + t*x + 1', { method: 'diagonal' }, 'unsupported', 'stops at degree 10'],
  ['x^8 + t*x + a', { method: 'diagonal', field: 'a^2 + 1' }, 'unsupported', 'stops at degree 7'],
  ['(x^7 - 2)*(x^7 - 3)', { method: 'hunt', limits: { splittingDegree: 41 } }, 'unsupported', 'splittingDegree'],
])('%s with %j is %s', (polynomial, options, code, message) => {
  expect(() => galoisGroup(polynomial, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('a signal stops a descent', () => {
  const controller = new AbortController();
  const onProgress = ({ stage }: { stage: string }) =>
    void (stage === 'specializing modulo primes' && controller.abort(new Error('enough')));
  expect(() => galoisGroup('x^7 - 2', { method: 'direct', signal: controller.signal, onProgress })).toThrow('enough');
});

test("appendix A agrees with Colin's formulas", async () => {
  const lines = (await runExample('colin-appendix-a')).split('\n');
  // For T^5 + aT^3 - bT^2 + cT - d, the sextic starts T^6 - 3aT^5 + (3a^2 - 5c)T^4 + (10ca - a^3)T^3
  // + (ab^2 - 8ca^2 - 25db + 15c^2)T^2, then -vT if a = b = 0. The quadratic starts T^2 + (σ2 + 3b)T.
  expect(lines[2]).toContain('T^6 + 30*T^5 + 250*T^4 - 6875*T^2');
  const [v, sigma2] = [lines[7], lines[9]].map((line) => Number(line.split('= ')[1]));
  expect(v * v).toBe(64_000_000);
  expect(lines[8]).toContain(`T^6 + 25*T^4 + 375*T^2 ${v > 0 ? '-' : '+'} 8000*T`);
  expect(lines[10]).toContain(`T^2 ${sigma2 < 0 ? '-' : '+'} ${Math.abs(sigma2)}*T`);
  // Colin's own invariant has a double value here, which decides nothing. The next has the discriminant -4000.
  expect(lines.slice(10, 12)).toEqual([
    '  Psi2 relative to D5: T^2 - 10*T + 25, which is not separable',
    '  Psi3 relative to D5: T^2 - 10*T + 1025',
  ]);
  expect([lines[5], lines[12]]).toEqual(['  the group is cyclic', '  the group is dihedral']);
});
