// Operations that misbehave on purpose.
import { bind, OPERATIONS, printable, SHARED_WORK } from 'evariste/registry';
import { threadId } from 'node:worker_threads';

const answer = (fields) => printable({}, { toString: () => '', toLatex: () => '', toJSON: () => fields });
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

// Each part waits until a second thread has joined in. That thread may then die.
const meet = {
  name: 'meet',
  run({ arrivals, owner, dies, value }) {
    if (threadId !== owner) {
      Atomics.store(arrivals, 0, 1);
      Atomics.notify(arrivals, 0);
      if (dies) process.exit(3);
    }
    Atomics.wait(arrivals, 0, 0, 60_000);
    return { square: value * value, isHelped: threadId !== owner };
  },
};

const operations = {
  echo: (job) => (sleep(job.optionalInteger('ms') ?? 0), answer({ text: job.optionalText('text') })),
  spin() {
    for (;;);
  },
  die: () => process.exit(3),
  hoard() {
    for (const kept = []; ;) kept.push(Array(1e5).fill(0.5));
  },
  throw() {
    throw new TypeError('oops');
  },
  share(job) {
    const shared = {
      arrivals: new Int32Array(new SharedArrayBuffer(4)),
      owner: threadId,
      dies: job.optionalFlag('dies'),
    };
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
