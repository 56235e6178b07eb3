import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMAND, evariste, jsonLines, parseLines, scratchFolder, start } from '../support/command.ts';

const file = scratchFolder();
const BATCH = ['batch', '--plugin', 'test/cli/faults.plugin.js'];
const echoes = Array.from({ length: 300 }, (_, id) => ({ id, op: 'echo' }));
const echoed = echoes.map(({ id }) => ({ id }));
const LARGE = ['x^7+10^30*x+1', 'x1+2*x2+3*x3+4*x4+5*x5+6*x6'];

describe.each(['1', '2'])('on %s threads', (threads) => {
  test.each([
    ['abort', [], 'internal', /died \(SIGABRT\)/],
    ['segfault', [], 'internal', /died \(SIGSEGV\)/],
    ['kill', [], 'limit', /system killed/],
    ['strand', [], 'internal', /exit status 3/],
    ['die', ['--timeout', '600', '--memory', '64'], 'internal', /exit status 3/],
    ['hoard', [], 'limit', /--memory/],
    ['hoardBuffers', ['--memory', '64'], 'limit', /64 MB.*--memory/],
    ['hoardPages', ['--memory', '64'], 'limit', /64 MB.*--memory/],
  ])('a job that does nothing but %s, with the flags %j, fails alone', (op, flags, code, message) => {
    // Node's own flag stands in for its default heap, which takes long to fill.
    const args = ['--max-old-space-size=200', COMMAND, ...BATCH, '--threads', threads, ...flags];
    const input = jsonLines([{ id: op, op }, ...echoes, { id: op, op }, ...echoes]);
    const { stdout, stderr, status } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
    const failed = { id: op, error: { code, message: expect.stringMatching(message) } };
    expect(parseLines(stdout)).toEqual([failed, ...echoed, failed, ...echoed]);
    expect([status, stderr.replaceAll('.', '')]).toEqual([0, '']);
  });

  test('a resumed run gets past a resolvent that exhausts the heap', () => {
    const large = { id: 'large', op: 'resolvent', polynomials: [LARGE[0]], invariant: LARGE[1] };
    const jobs = file('jobs', jsonLines([echoes[0], large, echoes[1]]));
    const output = file('answers', jsonLines([echoed[0]]));
    const run = evariste([...BATCH, jobs, '--threads', threads, '--memory', '64', '--output', output, '--resume']);
    expect(run).toEqual({ stdout: '', stderr: '', status: 0 });
    expect(parseLines(readFileSync(output, 'utf8')).map(({ id, error }) => [id, error?.code])).toEqual([
      [0, undefined],
      ['large', 'limit'],
      [1, undefined],
    ]);
  });

  test('a single command under --memory answers limit', () => {
    const { stdout, status } = evariste(['resolvent', ...LARGE, '--threads', threads, '--memory', '64', '--json']);
    expect([JSON.parse(stdout).error.code, status]).toEqual(['limit', 1]);
  });
});

test('a job is not blamed for the memory that earlier ones kept', () => {
  const { stdout } = evariste([...BATCH, '--threads', '1', '--memory', '64'], jsonLines(Array(6).fill({ op: 'leak' })));
  expect(parseLines(stdout)).toEqual(Array(6).fill({ id: null }));
});

test('a job is not blamed for a signal from outside, and what a plugin prints is passed on', async () => {
  const { child, nextLine, exit } = start([...BATCH, '--threads', '1']);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdin.end(jsonLines([{ op: 'pid' }, { id: 1, op: 'echo', ms: 3000 }]));
  process.kill(JSON.parse(await nextLine()).pid, 'SIGTERM');
  expect([await nextLine(), await exit, stderr]).toEqual(['{"id":1}', 0, 'a note\n']);
});

describe.runIf(process.platform === 'linux')('under ulimit -v 8000000', () => {
  const limited = (args: string[], input = '') =>
    spawnSync('bash', ['-c', 'ulimit -v 8000000 && exec "$@"', '-', process.execPath, ...args], {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });

  test('the library works with the flags that its error names, and the command line by itself', () => {
    const script = `import { resolvent } from 'evariste';
      try { resolvent('x^7 - 7x + 3', 'x1 + x2 + x3'); } catch (error) { console.log(error.code, error.message); }`;
    const { stdout } = limited(['--input-type=module', '-e', script]);
    // Later versions of Node do without the trap handler by themselves.
    if (process.versions.node.startsWith('20.')) expect(stdout).toMatch(/^limit .*ulimit -v.*trap-handler/);
    const smoke = limited([...(stdout.match(/--\S+/g) ?? []), 'test/install/smoke.js']);
    expect(smoke.status, smoke.stdout).toBe(0);
  });

  test('a large resolvent on many threads is the same as on one', () => {
    const args = ['resolvent', 'x^7+1000*x+1', LARGE[1], '--threads'];
    const { stdout, status } = limited([COMMAND, ...args, '16']);
    expect([status, stdout === evariste([...args, '1']).stdout]).toEqual([0, true]);
  });

  test('a job that fills the address space fails alone', () => {
    const jobs = [{ op: 'hoardPages' }, { op: 'galois', polynomial: 'x^7-7x+3' }];
    const [first, second] = parseLines(limited([COMMAND, ...BATCH, '--threads', '1'], jsonLines(jobs)).stdout);
    expect([first.error.code, second.label]).toEqual(['limit', '7T5']);
  });

  test('the REPL and compare have the kernels', () => {
    expect(limited([COMMAND, 'repl'], 'galoisGroup("x^7-7x+3").label\n').stdout).toContain('7T5');
    expect(limited([COMMAND, 'compare', 'x^5-2', 'x1+x2', '--methods', 'auto,modular']).stdout).toMatch(/auto.*agrees/);
  });
});
