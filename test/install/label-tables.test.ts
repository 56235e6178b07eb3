import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/command.ts';

const file = scratchFolder();
const M24 = { label: '24T24680', order: '244823040', primitive: true, solvable: false };

test('the command and the library need only the table of the degree that they are asked about', () => {
  const isNeeded = (path: string) => !/degree-(?!24)\d+\.json$|\.d\.ts$|\.cache$/.test(path);
  cpSync('dist', file('dist'), { recursive: true, filter: isNeeded });
  cpSync('package.json', file('package.json'));
  symlinkSync(resolve('node_modules'), file('node_modules'));
  const node = (...args: string[]) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  const described = node(file('dist/bin/evariste.cjs'), 'group', M24.label, '--json');
  expect(described).toMatchObject(M24);
  const script = `import { describeGroup } from 'evariste';
    console.log(JSON.stringify(describeGroup(${JSON.stringify(described.generators)})));`;
  expect(node(file('script.js', script))).toMatchObject(M24);
});

test('a bundle for the browser holds the tables', () => {
  const contents = `import { describeGroup } from './dist/index.js'; report(JSON.stringify(describeGroup('${M24.label}')));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  let reported = '';
  runInNewContext(outputFiles[0].text, { report: (text: string) => (reported = text) });
  expect(JSON.parse(reported)).toMatchObject(M24);
});
