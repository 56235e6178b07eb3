import { expect, test } from 'vitest';
import { evariste, parseLines, scratchFolder } from '../support/command.ts';

const plugin = scratchFolder()(
  'broken.mjs',
  `const make = () => () => { throw new Error('no ring'); };
   export const bindings = [{ slot: { name: 'representation' }, name: 'broken', make }];`,
);
const compare = (...flags: string[]) =>
  evariste(['compare', 'x^4+x^3+2', 'x1x2+x3x4', '--plugin', plugin, ...flags]).stdout;

test('compare shows a representation only beside a method that used it', () => {
  const { runs, unused } = JSON.parse(compare('--methods', 'auto,cauchy', '--representations', 'broken', '--json'));
  expect(runs).toEqual([
    { method: 'auto', milliseconds: expect.any(Number) },
    { method: 'cauchy', representation: 'broken', error: { code: 'internal', message: 'unexpected fault: no ring' } },
  ]);
  expect(unused).toEqual([]);
});

test('compare names the representations that never ran, and a lone answer agrees with nothing', () => {
  expect(compare('--methods', 'auto')).toMatch(
    /result\nauto +- .*the only answer\n\nnot compared.*: recursive, distributed, broken\n/,
  );
});

const contenders = ({ runs }) => runs.map(({ method = '-', representation = '-' }) => `${method} ${representation}`);

test('compare takes a ring, and a job from each line of standard input', () => {
  const flags = ['--ring', 'IntegerMod(4)', '--methods', 'cauchy', '--representations', 'recursive', '--json'];
  const { stdout, stderr, status } = evariste(['compare', 'x1+x2', ...flags], 'x^2+\nx^3-5\n');
  expect(parseLines(stdout)).toMatchObject([{ error: { code: 'syntax' } }, { agree: true, resolvent: 'y^3 + 1' }]);
  expect([stderr, status]).toEqual([expect.stringContaining('line 1'), 1]);
});

test('another op runs by its own route and by each representation, with its own flags', () => {
  const flags = ['--field', 'a^2+1', '--representations', 'recursive', '--json'];
  const result = JSON.parse(evariste(['compare', 'symmetric', '(a*x+a*y)^2', ...flags]).stdout);
  expect([result.agree, result.symmetric, contenders(result)]).toEqual([true, '-e1^2', ['- -', '- recursive']]);
});

test('of infinitely many solutions, only the dimension is compared', () => {
  const flags = ['--methods', 'hironaka', '--representations', 'distributed', '--json'];
  const result = JSON.parse(evariste(['compare', 'solve', ...flags], 'x*y*z = 1\nx + y + z\n').stdout);
  expect(result.solve).toBe('Infinitely many solutions: dimension 1');
  expect(contenders(result)).toEqual(['hironaka -', 'hironaka distributed']);
});

test('compare refuses what it cannot vary', () => {
  expect(evariste(['compare', 'group', '4T1']).stderr).toMatch(/group takes no representation.*symmetric/);
  expect(evariste(['compare', 'invariants', '4T1', '--methods', 'auto']).stderr).toMatch('no methods');
});

test('factor is compared across the univariate representations', () => {
  const { agree, runs } = JSON.parse(evariste(['compare', 'factor', 'x^17 + 1', '--modulus', '2', '--json']).stdout);
  expect([agree, ...runs.map(({ representation }) => representation)]).toEqual([true, undefined, 'dense', 'sparse']);
});
