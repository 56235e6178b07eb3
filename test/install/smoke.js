// A short test of the built package that needs only Node, so that any version can run it: node --test FILE.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { answerJob, createRegistry } from 'evariste/registry';

const KERNELS = 'domains/kernels/generated';

const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));
const degrees = ({ factors }) => factors.map(({ degree }) => degree).sort((a, b) => a - b);
// The minimal polynomial of √2 + √3 + √5 + √7 + √11, which has sixteen factors or more modulo every prime.
const SWINNERTON_DYER = [
  1n,
  -448n,
  84864n,
  -9028096n,
  602397952n,
  -26625650688n,
  801918722048n,
  -16665641517056n,
  239210760462336n,
  -2349014746136576n,
  15459151516270592n,
  -65892492886671360n,
  172580952324702208n,
  -255690851718529024n,
  183876928237731840n,
  -44660812492570624n,
  2000989041197056n,
]
  .map((c, i) => `(${c})*x^${32 - 2 * i}`)
  .join(' + ');

/** Each case is a job, what to read from its answer, and the right value. Together they load every kernel. */
const CASES = [
  // The two septics have one splitting field, with the group PSL(3, 2).
  [{ op: 'galois', polynomial: '(x^18-x-1)(x^7-7x+3)(x^7-7x-3)' }, ({ order }) => order, `${factorial(18n) * 168n}`],
  // 2 has the order 100 modulo 101.
  [{ op: 'factor', polynomial: 'x^101 - 1', modulus: '2' }, degrees, [1, 100]],
  [{ op: 'factor', polynomial: SWINNERTON_DYER }, degrees, [32]],
  // Two quadrics and a cubic meet in twelve points.
  [
    { op: 'solve', equations: ['x^2 + y*z - 3', 'y^2 + 2*x*z - x', 'z^3 + x*y - 5'] },
    ({ solutions }) => solutions.length,
    12,
  ],
  // A sum of six roots is minus the seventh.
  [
    { op: 'resolvent', polynomials: ['x^7 - 7x + 10^30'], invariant: 'x1+x2+x3+x4+x5+x6' },
    ({ resolvent }) => resolvent,
    `y^7 - 7*y - ${10n ** 30n}`,
  ],
];

const evariste = (args, input) =>
  execFileSync(process.execPath, ['dist/bin/evariste.cjs', ...args], { input, encoding: 'utf8' });

test('the library answers, with each of its kernels', () => {
  const { WebAssembly } = globalThis;
  const loaded = [];
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct: (Real, [bytes]) => (loaded.push(Buffer.from(bytes).toString('base64')), new Real(bytes)),
  });
  const registry = createRegistry();
  for (const [job, read, expected] of CASES) assert.deepEqual(read(answerJob(registry, job).toJSON()), expected);
  const isLoaded = (file) => loaded.some((binary) => readFileSync(`${KERNELS}/${file}`, 'utf8').includes(binary));
  // The checksum serves only the launcher of the command line.
  assert.deepEqual(
    readdirSync(KERNELS).filter((file) => !isLoaded(file)),
    ['checksum.ts'],
  );
});

test('a single command answers', () => {
  const [{ polynomial }, read, expected] = CASES[0];
  assert.equal(read(JSON.parse(evariste(['galois', polynomial, '--json']))), expected);
});

test('a batch on two threads answers around a job that runs out of memory', () => {
  const jobs = CASES.map(([job]) => job);
  const input = [...jobs, { op: 'hoard' }, ...jobs].map((job) => JSON.stringify(job)).join('\n');
  const flags = ['--threads', '2', '--memory', '128', '--plugin', 'test/cli/faults.plugin.js'];
  const answers = evariste(['batch', ...flags], input)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.equal(answers.splice(jobs.length, 1)[0].error.code, 'limit');
  assert.deepEqual(
    answers.map((answer, i) => CASES[i % jobs.length][1](answer)),
    [...CASES, ...CASES].map(([, , expected]) => expected),
  );
});
