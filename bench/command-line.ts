// Start-up, and batches on one and two threads.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { seededRandom } from '../categories/foundation/random.ts';
import { median, timed } from './harness/measure.ts';
import { COMMAND, peakMegabytes } from './harness/product.ts';
import { type Benchmark, duration, memory, ratio, type Report } from './harness/report.ts';

function startUp(): Report {
  const commands = [
    ['-e', ''],
    [COMMAND, 'galois', 'x^5-2'],
  ];
  const rounds = Array.from({ length: 31 }, () =>
    commands.map((args) => timed(() => spawnSync(process.execPath, args)).ms),
  );
  const [empty, ours] = commands.map((_, i) => median(rounds.map((round) => round[i])));
  return {
    title: 'Start-up',
    method: 'The whole process, as the median of 31 runs in turn.',
    header: ['`evariste galois "x^5-2"`', 'Empty `node`', 'Ratio'],
    rows: [[duration(ours), duration(empty), ratio(ours, empty)]],
  };
}

/** Jobs on random monic polynomials of one degree. */
function* jobs(count: number, degree: number, job: (polynomial: string) => object): Generator<string> {
  const random = seededRandom(degree);
  for (let id = 0; id < count; id++) {
    const terms = Array.from({ length: degree }, (_, k) => ` + ${1 + random.below(30)}*x^${k}`);
    yield `${JSON.stringify({ id, ...job(`x^${degree}${terms.join('')}`) })}\n`;
  }
}

async function batch(
  lines: Iterable<string>,
  count: number,
  threads: number,
): Promise<{ ms: number; megabytes?: number }> {
  const start = performance.now();
  const child = spawn(process.execPath, [COMMAND, 'batch', '--threads', `${threads}`], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  Readable.from(lines).pipe(child.stdin, { end: false });
  let answered = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.slice(0, 40).includes('"error"')) throw new Error(`a job fails: ${line}`);
    if (++answered === count) break;
  }
  const result = { ms: performance.now() - start, megabytes: peakMegabytes(child.pid) };
  child.stdin.end();
  await once(child, 'exit');
  return result;
}

const resolventBy =
  (invariant: string) =>
  (polynomial: string): object => ({ op: 'resolvent', polynomials: [polynomial], invariant });
const galois = (polynomial: string): object => ({ op: 'galois', polynomial });

const BATCHES = [
  ['Galois groups of degree 8', 10_000, 8, galois],
  ['The same, ten times as many', 100_000, 8, galois],
  ['Factorizations of degree 150', 1000, 150, (polynomial: string): object => ({ op: 'factor', polynomial })],
  ['Resolvents of degree 462', 1000, 11, resolventBy('x1*x2*x3*x4*x5 + x6*x7*x8*x9*x10*x11')],
  ['One resolvent of degree 6720', 1, 8, resolventBy('x1*x2 + 2*x2*x3 + 3*x3*x4 + 4*x4*x5^2')],
] as const;

async function scaling(): Promise<Report> {
  const rows: string[][] = [];
  for (const [title, count, degree, job] of BATCHES) {
    const one = await batch(jobs(count, degree, job), count, 1);
    const two = await batch(jobs(count, degree, job), count, 2);
    rows.push([
      title,
      `${count}`,
      duration(one.ms),
      duration(two.ms),
      ratio(one.ms, two.ms),
      memory(one.megabytes),
      memory(two.megabytes),
    ]);
  }
  return {
    title: 'Batches',
    method: '`evariste batch` through pipes, from its start to its last answer. The benchmark shares the same cores.',
    header: ['Jobs', 'Count', 'One thread', 'Two threads', 'Gain', 'Peak memory, one', 'Peak memory, two'],
    rows,
  };
}

const benchmark: Benchmark = async () => [startUp(), await scaling()];
export default benchmark;
