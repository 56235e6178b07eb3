// A short test of the built package that needs only Node, so that any version can run it: node --test FILE.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { answerJob, createRegistry } from 'evariste/registry';

const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));
const degrees = ({ factors }) => factors.map(({ degree }) => degree).sort((a, b) => a - b);
// The minimal polynomial of √2 + √3 + √5 + √7, which has eight factors or more modulo every prime.
const swinnertonDyer = (x) =>
  [1, -136, 6476, -141912, 1513334, -7453176, 13950764, -5596840, 46225]
    .map((c, i) => `(${c})*(${x})^${16 - 2 * i}`)
    .join(' + ');

/** Each case is a job, what to read from its answer, and the right value. Together they load every kernel. */
const CASES = [
  // The two septics have one splitting field, with the group PSL(3, 2).
  [{ op: 'galois', polynomial: '(x^18-x-1)(x^7-7x+3)(x^7-7x-3)' }, ({ order }) => order, `${factorial(18n) * 168n}`],
  // 2 has the order 100 modulo 101.
  [{ op: 'factor', polynomial: 'x^101 - 1', modulus: '2' }, degrees, [1, 100]],
  [{ op: 'factor', polynomial: `(${swinnertonDyer('x')})(${swinnertonDyer('x+1')})` }, degrees, [16, 16]],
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
  let loaded = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Real, args) => (loaded++, new Real(...args)) });
  const registry = createRegistry();
  for (const [job, read, expected] of CASES) assert.deepEqual(read(answerJob(registry, job).toJSON()), expected);
  assert.equal(loaded, readdirSync('domains/kernels/generated').filter((file) => file !== 'checksum.ts').length);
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
