import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, evariste, scratchFolder } from '../support/command.ts';

const file = scratchFolder();

test.each([[[]], [['--timeout', '60']]])('a TypeScript plugin loads through tsx, with %j', (more) => {
  const args = ['resolvent', 'x^2 + i', 'x1^2*x2^2', '--ring', 'GaussianInteger', ...more];
  expect(evariste([...args, '--plugin', 'examples/gaussian-integers.plugin.ts'])).toEqual({
    stdout: 'y + 1\n',
    stderr: '',
    status: 0,
  });
});

test('without tsx, the message says how to load it', () => {
  // No Node runs an enum by stripping types.
  const plugin = file('mine.ts', 'enum Kind { one }\nexport const bindings: Kind[] = [];\n');
  const options = { cwd: dirname(plugin), encoding: 'utf8', env: { PATH: process.env.PATH } } as const;
  expect(spawnSync(process.execPath, [COMMAND, 'factor', 'x', '--plugin', plugin], options).stderr).toMatch(
    /npm install tsx/,
  );
});
