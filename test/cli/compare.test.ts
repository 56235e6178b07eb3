import { expect, test } from 'vitest';
import { evariste, scratchFolder } from '../support/command.ts';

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
