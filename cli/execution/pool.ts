import type { Failure } from '../failure.ts';
import type { ProgressLine } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import type { Report, Setup } from './messages.ts';
import type { Executor, Outcome, Task } from './task.ts';
import { type Death, WorkerProcess } from './worker-process.ts';

interface Waiting {
  readonly task: Task;
  readonly settle: (outcome: Outcome) => void;
  readonly abandon: (error: Error) => void;
  /** A process has died on it once. */
  readonly isSuspect?: boolean;
}

/** The parts of one large job, which its owner shares with idle workers. */
interface Share {
  readonly owner: Worker;
  readonly work: string;
  readonly inputs: readonly unknown[];
  readonly outputs: Map<number, unknown>;
  /** The part that each helper is on. */
  readonly helpers: Map<Worker, number>;
  nextPart: number;
  isOwnerWaiting: boolean;
}

interface Worker {
  readonly process: WorkerProcess;
  state: 'starting' | 'ready' | 'dismissed';
  /** It has finished nothing, so nothing earlier holds its memory. */
  isFresh: boolean;
  /** The first is running. */
  tasks: Waiting[];
  /** The share that it owns or helps with. */
  share?: Share;
}

/** Quick tasks go to a worker several at a time, for about this long, so that handing them over costs little. */
const ASSIGNMENT_MS = 100;
const MOST_PER_ASSIGNMENT = 256;
/** The shortest sleep that saves anything, and the longest that an answer may be kept waiting. */
const [SHORTEST_NAP_MS, LONGEST_NAP_MS] = [0.1, 5];
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

const isIdle = ({ state, tasks, share }: Worker): boolean => state === 'ready' && tasks.length === 0 && !share;
const partsLeft = (share: Share | undefined): number => (share ? share.inputs.length - share.nextPart : 0);

/**
 * Runs tasks in worker processes, and runs no job's code itself. Threads would not do: when one of them cannot
 * allocate, V8 may abort them all. A process that dies fails only the task that it was on.
 */
export class Pool implements Executor {
  readonly width: number;
  readonly takesMany = true;
  /** Settles when the first worker has loaded the plugins, or could not. */
  readonly started: Promise<void>;
  readonly #setup: Setup;
  readonly #progress: ProgressLine;
  readonly #host: Host;
  readonly #workers = new Set<Worker>();
  readonly #shares = new Set<Share>();
  readonly #queue: Waiting[] = [];
  /** The width, less the processes that could not start. */
  #capacity: number;
  #typicalMs = ASSIGNMENT_MS;
  #isDrowsy = false;
  #start!: { resolve(): void; reject(error: Error): void };

  constructor(settings: Settings, width: number, progress: ProgressLine, host: Host) {
    this.width = this.#capacity = width;
    this.#setup = { ...settings, threads: width, showsProgress: progress.isVisible };
    this.#progress = progress;
    this.#host = host;
    this.started = new Promise((resolve, reject) => (this.#start = { resolve, reject }));
    this.#spawn();
  }

  run(task: Task): Promise<Outcome> {
    return new Promise((settle, abandon) => {
      this.#queue.push({ task, settle, abandon });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#capacity = this.#queue.length = 0;
    const workers = [...this.#workers];
    for (const worker of workers) this.#dismiss(worker);
    await Promise.all(workers.map(({ process }) => process.ended));
  }

  #spawn(): Worker {
    const process = new WorkerProcess(
      this.#setup,
      this.#host,
      (report) => this.#receive(worker, report),
      (death) => this.#bury(worker, death),
    );
    const worker: Worker = { process, state: 'starting', isFresh: true, tasks: [] };
    this.#workers.add(worker);
    return worker;
  }

  #dismiss(worker: Worker): void {
    if (isIdle(worker)) worker.process.hangUp();
    else worker.process.kill();
    worker.state = 'dismissed';
  }

  /** Gives work to the idle workers, whole tasks first, and starts more of them for what is left. */
  #dispatch(): void {
    let unserved = 0;
    for (const worker of this.#workers) {
      if (worker.state === 'starting') unserved--;
      if (!isIdle(worker)) continue;
      const count = Math.min(ASSIGNMENT_MS / this.#typicalMs, this.#queue.length / this.width, MOST_PER_ASSIGNMENT);
      if (count > 0) this.#assign(worker, this.#queue.splice(0, Math.ceil(count)));
      else if (this.#shares.size > 0) this.#lend(worker);
    }
    if (this.#workers.size >= this.#capacity) return;
    unserved += [...this.#shares].reduce((sum, share) => sum + partsLeft(share), this.#queue.length);
    for (; unserved > 0 && this.#workers.size < this.#capacity; unserved--) this.#spawn();
  }

  #assign(worker: Worker, waiting: Waiting[]): void {
    const tasks = waiting.map(({ task }) => task);
    worker.tasks = waiting;
    worker.process.send({ kind: 'tasks', tasks }, tasks.every((task) => typeof task === 'string') ? 'json' : 'clone');
  }

  #lend(worker: Worker): void {
    const share = (worker.share = [...this.#shares].find(partsLeft));
    if (!share) return;
    share.helpers.set(worker, share.nextPart);
    worker.process.send({ kind: 'help', work: share.work, input: share.inputs[share.nextPart++] }, 'clone');
  }

  #receive(worker: Worker, report: Report): void {
    if (worker.state === 'dismissed') return;
    switch (report.kind) {
      case 'progress':
        return this.#progress.show(report.progress);
      case 'ready':
        if (report.failure) return this.#failedToStart(worker, report.failure);
        worker.state = 'ready';
        this.#start.resolve();
        break;
      case 'outcome':
        if ('milliseconds' in report.outcome) this.#typicalMs += (report.outcome.milliseconds - this.#typicalMs) / 4;
        this.#leaveShare(worker);
        worker.isFresh = false;
        worker.tasks.shift()!.settle(report.outcome);
        if (worker.tasks.length > 0) return this.#nap();
        break;
      case 'share': {
        const { work, inputs } = report;
        const [outputs, helpers] = [new Map<number, unknown>(), new Map<Worker, number>()];
        this.#leaveShare(worker);
        worker.share = { owner: worker, work, inputs, outputs, helpers, nextPart: 0, isOwnerWaiting: false };
        this.#shares.add(worker.share);
        this.#serveOwner(worker.share);
        break;
      }
      case 'claim':
        return this.#serveOwner(worker.share!);
      case 'helped':
        if (report.result) worker.share!.outputs.set(worker.share!.helpers.get(worker)!, report.result.output);
        worker.isFresh = false;
        this.#leaveShare(worker);
    }
    this.#dispatch();
  }

  /** Waking for each of many quick answers would take a share of the cores, so sleep while no worker can run dry. */
  #nap(): void {
    if (this.#isDrowsy) return;
    this.#isDrowsy = true;
    setImmediate(() => {
      this.#isDrowsy = false;
      const backlogs = [...this.#workers].map(({ tasks }) => tasks.length - 1).filter((count) => count > 0);
      const ms = Math.min((Math.min(...backlogs) * this.#typicalMs) / 2, LONGEST_NAP_MS);
      if (backlogs.length > 0 && ms >= SHORTEST_NAP_MS) Atomics.wait(NEVER_WOKEN, 0, 0, ms);
    });
  }

  /** Gives a share's owner its next part, or else the helpers' outputs once they are all in. */
  #serveOwner(share: Share): void {
    if (partsLeft(share) > 0) return share.owner.process.send({ kind: 'part', part: share.nextPart++ }, 'json');
    share.isOwnerWaiting = true;
    if (share.helpers.size > 0) return;
    share.owner.process.send({ kind: 'gathered', outputs: share.outputs }, 'clone');
    this.#leaveShare(share.owner);
  }

  /** Takes a worker off its share, if it has one. When the owner leaves, what the helpers are on is of no more use. */
  #leaveShare(worker: Worker): void {
    const { share } = worker;
    if (!share) return;
    worker.share = undefined;
    if (share.owner === worker) {
      this.#shares.delete(share);
      for (const helper of share.helpers.keys()) this.#dismiss(helper);
    } else {
      share.helpers.delete(worker);
      if (share.isOwnerWaiting && this.#shares.has(share)) this.#serveOwner(share);
    }
  }

  /** No job is to blame, so none is answered with an error. The other workers go on; with none, the run ends. */
  #failedToStart(worker: Worker, failure: Failure): void {
    this.#dismiss(worker);
    this.#queue.unshift(...worker.tasks.splice(0));
    this.#capacity = Math.max(this.#capacity - 1, 1);
    if ([...this.#workers].some(({ state }) => state !== 'dismissed')) return;
    const error = Object.assign(new Error(), failure);
    this.#start.reject(error);
    for (const { abandon } of this.#queue.splice(0)) abandon(error);
  }

  #bury(worker: Worker, { cause, failure }: Death): void {
    if (worker.state === 'starting') {
      const reason = failure.message.replace(/the (process that ran the )?job/, 'it');
      this.#failedToStart(worker, { code: 'limit', message: `cannot start a process for the jobs: ${reason}` });
    }
    this.#workers.delete(worker);
    this.#leaveShare(worker);
    const [running, ...rest] = worker.state === 'ready' ? worker.tasks : [];
    this.#queue.unshift(...rest);
    // Earlier jobs may have used up the memory, or a signal may have come from outside: a new process settles it.
    const isToBlame = running?.isSuspect || cause === 'time' || (cause === 'memory' && worker.isFresh);
    if (isToBlame) running?.settle({ failure });
    else if (running) this.#assign(this.#spawn(), [{ ...running, isSuspect: true }]);
    this.#dispatch();
  }
}
