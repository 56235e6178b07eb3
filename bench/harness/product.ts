import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** The built command. */
export const COMMAND = 'dist/bin/evariste.cjs';

/** One job's answer, and the time from sending its line to reading the answer's. */
export interface TimedAnswer {
  readonly answer: Record<string, unknown>;
  readonly ms: number;
}

/** The most memory that a running process and each of its children have held, added up, where the system tells it. */
export function peakMegabytes(pid: number | string | undefined): number | undefined {
  const read = (name: string): string =>
    existsSync(`/proc/${pid}/${name}`) ? readFileSync(`/proc/${pid}/${name}`, 'utf8') : '';
  const kilobytes = /VmHWM:\s*(\d+)/.exec(read('status'))?.[1];
  const children: string[] = read(`task/${pid}/children`).match(/\d+/g) ?? [];
  return kilobytes === undefined
    ? undefined
    : children.reduce((sum, child) => sum + (peakMegabytes(child) ?? 0), Number(kilobytes) / 1024);
}

/**
 * Times each job once, in a new `evariste batch`, with reading and printing. Start-up is left out, but the code is
 * cold: only one tiny job goes before. A job that fails stops the benchmark.
 */
export async function timeJobs(
  jobs: readonly object[],
  threads: number = 1,
): Promise<{ runs: TimedAnswer[]; megabytes?: number }> {
  const child = spawn(process.execPath, [COMMAND, 'batch', '--threads', `${threads}`], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask(job: object): Promise<TimedAnswer> {
    const line = `${JSON.stringify(job)}\n`;
    const start = performance.now();
    child.stdin.write(line);
    const { value } = await lines.next();
    const ms = performance.now() - start;
    const answer = JSON.parse(value) as Record<string, unknown>;
    if (answer.error) throw new Error(`${line.slice(0, 200)} fails: ${JSON.stringify(answer.error)}`);
    return { answer, ms };
  }
  try {
    await ask({ op: 'resolvent', polynomials: ['x^3 - 2'], invariant: 'x1 + x2' });
    const runs: TimedAnswer[] = [];
    for (const job of jobs) runs.push(await ask(job));
    return { runs, megabytes: peakMegabytes(child.pid) };
  } finally {
    child.stdin.end();
  }
}

/** The passes through a list of jobs after which V8 has compiled their code. */
const WARMING_PASSES = 10;

/** The time of each job in a process that has done them all several times. No answer is kept between jobs. */
export async function warmTimes(jobs: readonly object[]): Promise<number[]> {
  const { runs } = await timeJobs(Array.from({ length: WARMING_PASSES + 1 }, () => jobs).flat());
  return runs.slice(-jobs.length).map(({ ms }) => ms);
}
