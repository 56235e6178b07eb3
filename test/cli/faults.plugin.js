// Operations that misbehave on purpose.
import { bind, OPERATIONS, printable, SHARED_WORK } from 'evariste/registry';
import { Buffer } from 'node:buffer';
import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';

const answer = (fields) => printable({}, { toString: () => '', toLatex: () => '', toJSON: () => fields });
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

// Each part waits until a second process has joined in, and left a file to say so. That process may then fail.
const meet = {
  name: 'meet',
  run({ arrival, owner, helper, value }) {
    if (process.pid !== owner) {
      writeFileSync(arrival, '');
      if (helper) operations[helper]();
    }
    while (!existsSync(arrival)) sleep(5);
    if (helper === 'spin') throw new TypeError('the owner gave up');
    return { square: value * value, isHelped: process.pid !== owner };
  },
};

const leaked = [];

const operations = {
  echo: (job) => (sleep(job.optionalInteger('ms') ?? 0), answer({ text: job.optionalText('text') })),
  spin() {
    for (;;);
  },
  die: () => process.exit(3),
  hoard() {
    for (const kept = []; ;) kept.push(Array(1e5).fill(0.5));
  },
  hoardBuffers() {
    for (const kept = []; ;) kept.push(Buffer.alloc(2 ** 22, 1));
  },
  hoardPages() {
    const memory = new globalThis.WebAssembly.Memory({ initial: 0 });
    for (;;) {
      const start = memory.grow(64) * 2 ** 16;
      new Uint8Array(memory.buffer, start).fill(1);
    }
  },
  leak: () => (leaked.push(Buffer.alloc(100 * 2 ** 20, 1)), sleep(100), answer({})),
  abort: () => process.abort(),
  segfault: () => process.kill(process.pid, 'SIGSEGV'),
  kill: () => process.kill(process.pid, 'SIGKILL'),
  // The new process holds standard error open until nothing reads it.
  strand() {
    spawn('sh', ['-c', 'while printf . >&2; do sleep 0.2; done'], { stdio: ['ignore', 'ignore', 'inherit'] });
    process.exit(3);
  },
  pid: () => (console.error('a note'), answer({ pid: process.pid })),
  throw() {
    throw new TypeError('oops');
  },
  share(job) {
    const shared = { arrival: job.text('arrival'), owner: process.pid, helper: job.optionalText('helper') };
    const parts = job.options.team.map(
      meet,
      [1, 2, 3, 4].map((value) => ({ ...shared, value })),
    );
    return answer({ squares: parts.map(({ square }) => square), isHelped: parts.some(({ isHelped }) => isHelped) });
  },
};

export const bindings = [
  ...Object.entries(operations).map(([name, operation]) => bind(OPERATIONS, name, () => operation)),
  bind(SHARED_WORK, meet.name, () => meet),
];
