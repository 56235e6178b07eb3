import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { evariste, jsonLines, parseLines, scratchFolder, start } from '../support/command.ts';

const file = scratchFolder();
const BATCH = ['batch', '--plugin', 'test/cli/faults.plugin.js'];
const echoes = (count: number, fields = {}) =>
  Array.from({ length: count }, (_, id) => ({ id, op: 'echo', text: `é${id}`, ...fields }));
const echoed = (count: number) => jsonLines(echoes(count).map(({ id, text }) => ({ id, text })));
const batch = (jobs: object[], ...flags: string[]) =>
  parseLines(evariste([...BATCH, ...flags], jsonLines(jobs)).stdout);

describe.each(['1', '2'])('on %s threads', (threads) => {
  test('answers come in order', () => {
    const jobs = echoes(2000).map((job) => ({ ...job, ms: job.id % 500 === 0 ? 30 : 0 }));
    expect(evariste([...BATCH, '--threads', threads], jsonLines(jobs))).toEqual({
      stdout: echoed(2000),
      stderr: '',
      status: 0,
    });
  });

  test('each answer comes before the next job is sent', async () => {
    const { child, nextLine, exit } = start(['batch', '--threads', threads]);
    for (const constant of [2, 3]) {
      child.stdin.write(
        jsonLines([{ id: 'r', op: 'resolvent', polynomials: [`x^2-${constant}`], invariant: 'x1-x2', colour: 1 }]),
      );
      expect(JSON.parse(await nextLine())).toMatchObject({ id: 'r', resolvent: `y^2 - ${4 * constant}`, degree: 2 });
    }
    child.stdin.end();
    expect(await exit).toBe(0);
  });

  test('short and long answers each come once in a conversation', async () => {
    const { child, nextLine } = start([...BATCH, '--threads', threads]);
    for (const length of [3978, 3979, 3980, 200_000, 1]) {
      const text = 'a'.repeat(length);
      child.stdin.write(jsonLines([{ op: 'echo', text }]));
      expect(JSON.parse(await nextLine())).toEqual({ id: null, text });
    }
    child.stdin.end();
    expect(await nextLine()).toBeUndefined();
  });

  test('a bad job is answered with an error, and the batch goes on', () => {
    const lines = [
      '{"id":1,',
      '',
      '[3]',
      '{"id":"a","op":"integrate"}',
      '{"id":"b","op":"resolvent","polynomials":{}}',
      '{"id":"c","op":"throw"}',
      '{"id":12345678901234567891,"op":"echo"}',
    ];
    const { stdout } = evariste([...BATCH, '--threads', threads], lines.join('\r\n'));
    expect(
      parseLines(stdout)
        .slice(0, -1)
        .map(({ id, error }) => [id, error.code, error.message]),
    ).toEqual([
      [null, 'syntax', expect.stringMatching(/^line 1: .*position/)],
      [null, 'invalid', expect.stringMatching(/^line 3: a job must be an object/)],
      ['a', 'invalid', expect.stringMatching(/no op "integrate"; choose among .*resolvent/)],
      ['b', 'invalid', '"polynomials" must be a list of strings'],
      ['c', 'internal', 'unexpected fault: oops'],
    ]);
    expect(stdout.endsWith('{"id":12345678901234567891}\n')).toBe(true);
  });

  test.each([
    ['spin', ['--timeout', '1.5'], 'limit', /more than 1.5 s.*--timeout/],
    ['die', [], 'internal', /died \(exit status 3\)/],
    ['hoard', ['--memory', '32'], 'limit', /memory.*--memory/],
  ])('a job that does nothing but %s fails alone', (op, flags, code, message) => {
    const before = parseLines(echoed(40));
    expect(batch([...echoes(40), { id: op, op }, ...echoes(40)], '--threads', threads, ...flags)).toEqual([
      ...before,
      { id: op, error: { code, message: expect.stringMatching(message) } },
      ...before,
    ]);
  });

  test('Ctrl-C stops a job that never yields', async () => {
    const { child, nextLine, exit } = start([...BATCH, '--threads', threads]);
    child.stdin.write(jsonLines([{ op: 'echo' }, { op: 'spin' }]));
    await nextLine();
    child.kill('SIGINT');
    expect(await exit).toBe('SIGINT');
  });

  test('a closed pipe is no crash', async () => {
    const { child, nextLine, exit } = start([...BATCH, '--threads', threads, file('many', jsonLines(echoes(50_000)))]);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    await nextLine();
    child.stdout.destroy();
    expect([await exit, stderr]).toEqual([0, '']);
  });
});

test('an id that is too deep to print fails its job alone', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  const lines = [256, 257, 100_000].map((depth) => `{"id":${nested(depth)},"op":"echo"}\n`);
  const answers = parseLines(evariste([...BATCH, '--threads', '1'], lines.join('')).stdout);
  const refused = { id: null, error: { code: 'limit', message: expect.stringMatching(/^line \d: .*256 deep/) } };
  expect(answers).toEqual([{ id: JSON.parse(nested(256)) }, refused, refused]);
});

test('a worker does not outlive a batch that is killed', async () => {
  const { child, nextLine } = start([...BATCH, '--threads', '1']);
  child.stdin.write(jsonLines([{ op: 'pid' }, { op: 'spin' }]));
  await nextLine();
  // The worker shares the batch's standard output, which therefore ends only when both have.
  child.kill('SIGKILL');
  expect(await nextLine()).toBeUndefined();
});

test('a plugin that cannot load is reported once, and no job is answered', () => {
  expect(evariste(['batch', '--threads', '2', '--plugin', 'absent.js'], jsonLines(echoes(9)))).toEqual({
    stdout: '',
    stderr: 'evariste: cannot load the plugin absent.js: there is no such file or package\n',
    status: 1,
  });
});

describe('one large job', () => {
  const share = (helper?: string) =>
    batch([{ op: 'share', helper, arrival: file(`arrival-${helper}`) }], '--threads', '2');

  test('shares its parts with an idle worker', () => {
    expect(share()).toEqual([{ id: null, squares: [1, 4, 9, 16], isHelped: true }]);
  });

  test.each(['die', 'throw'])('does the part of a worker that can only %s', (helper) => {
    expect(share(helper)).toEqual([{ id: null, squares: [1, 4, 9, 16], isHelped: false }]);
  });

  test('does not wait for its helpers once it has failed', () => {
    expect(share('spin')[0].error.message).toMatch(/the owner gave up/);
  });
});

describe('--output and --resume', () => {
  test('a killed run goes on without losing or repeating a job', async () => {
    const args = [
      ...BATCH,
      file('slow', jsonLines(echoes(150, { ms: 5 }))),
      '--output',
      file('killed', ''),
      '--resume',
    ];
    const { child, exit } = start(args);
    await vi.waitUntil(() => readFileSync(file('killed')).length > 100, { timeout: 60_000, interval: 5 });
    child.kill('SIGKILL');
    await exit;
    expect(evariste(args).status).toBe(0);
    expect(readFileSync(file('killed'), 'utf8')).toBe(echoed(150));
  });

  test('a line that was cut anywhere is answered again, and whole ones are kept', () => {
    const kept = '{"id":0,"text":"as stored"}\n';
    for (const cut of [0, 3, 17, 21]) {
      const output = file(
        'cut',
        Buffer.concat([Buffer.from(kept), Buffer.from('{"id":1,"text":"é1"}').subarray(0, cut)]),
      );
      evariste([...BATCH, '--threads', '1', '--output', output, '--resume'], jsonLines(echoes(2)));
      expect(readFileSync(output, 'utf8')).toBe(`${kept}{"id":1,"text":"é1"}\n`);
    }
  });

  test.each([
    ['answers, without --resume', echoed(1), [], /not empty/],
    ['the answers to other jobs', '{"id":"other"}\n{"id":', ['--resume'], /line 1 .* answers the id "other"/],
    ['more answers than jobs', echoed(3), ['--resume'], /line 3 .* after the last job/],
    ['other text', 'my notes', ['--resume'], /not an answer/],
  ])('a file of %s is refused and left as it is', (_, content, flags, message) => {
    const { status, stderr } = evariste(
      [...BATCH, '--threads', '1', '--output', file('kept', content), ...flags],
      jsonLines(echoes(2)),
    );
    expect([status, readFileSync(file('kept'), 'utf8')]).toEqual([1, content]);
    expect(stderr).toMatch(message);
  });

  test('the job file is no output', () => {
    const jobs = file('jobs', jsonLines(echoes(2)));
    expect(evariste([...BATCH, jobs, '--output', jobs, '--resume']).stderr).toMatch(/job file itself/);
  });
});

test('a job in a legacy code page is refused, not misread', () => {
  const { stdout } = evariste([...BATCH, '--threads', '1'], Buffer.from('{"op":"echo","text":"é"}', 'latin1'));
  expect(JSON.parse(stdout).error).toEqual({ code: 'syntax', message: expect.stringMatching(/^line 1: .*not UTF-8/) });
});

test('shards take every job once', () => {
  const ids = ['1/3', '2/3', '3/3'].map((shard) =>
    batch(echoes(7), '--threads', '1', '--shard', shard).map(({ id }) => id),
  );
  expect(ids).toEqual([
    [0, 3, 6],
    [1, 4],
    [2, 5],
  ]);
  expect(evariste(['batch', '--shard', '0/3'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/1 ≤ i ≤ n/),
  });
});
