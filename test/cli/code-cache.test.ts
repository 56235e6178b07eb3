import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCode, saveBytecode } from '../../cli/start/code-cache.ts';
import { scratchFolder } from '../support/command.ts';

const file = scratchFolder();

test('the caches of the build pass their check', () => {
  for (const name of ['galois', 'factor', 'resolvent', 'all'])
    expect(readCode('dist/bin/program.cjs', `dist/bin/${name}.cache`).bytecode?.length).toBeGreaterThan(1000);
});

test('a change to any byte of the source or the cache, or to a length, drops the bytecode', () => {
  const [source, bytecode] = [Buffer.from('the source'), Buffer.from('its saved bytecode')];
  saveBytecode(file('source', source), file('cache'), bytecode);
  const cache = readFileSync(file('cache'));
  const read = (text: Buffer, saved: Buffer) => readCode(file('source', text), file('cache', saved));
  const spoilt = (bytes: Buffer) =>
    [...bytes.keys()]
      .flatMap((at) => [bytes.subarray(0, at), Buffer.from(bytes.map((byte, i) => (i === at ? byte ^ 1 : byte)))])
      .concat([Buffer.concat([bytes, Buffer.alloc(1)]), Buffer.alloc(bytes.length)]);
  expect(read(source, cache)).toEqual({ source: 'the source', bytecode });
  for (const saved of spoilt(cache)) expect(read(source, saved)).toEqual({ source: 'the source' });
  for (const text of spoilt(source)) expect(read(text, cache)).toEqual({ source: text.toString() });
  expect(readCode(file('source', source), file('absent'))).toEqual({ source: 'the source' });
});

test('the command runs its source, not a stale cache', () => {
  cpSync('dist/bin', file('bin'), { recursive: true });
  file('bin/program.cjs', readFileSync('dist/bin/program.cjs', 'utf8').replace('Exact computer', 'EXACT COMPUTER'));
  const { stdout } = spawnSync(process.execPath, [file('bin/evariste.cjs'), '--help'], { encoding: 'utf8' });
  expect(stdout).toContain('EXACT COMPUTER');
});
