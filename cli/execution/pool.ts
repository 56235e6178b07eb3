import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { Failure } from '../failure.ts';
import type { ProgressLine } from '../progress.ts';
import type { Settings } from '../settings.ts';
import type { Host } from '../start/host.ts';
import type { Executor, Outcome, Task } from './task.ts';
import { type Offer, withdraw } from './team.ts';
import type { Assignment, Report } from './worker.ts';

interface Waiting {
  readonly task: Task;
  readonly settle: (outcome: Outcome) => void;
}

/** Quick tasks go to a thread several at a time, for about this long, so that handing them over costs little. */
const ASSIGNMENT_MS = 100;
const MOST_PER_ASSIGNMENT = 256;
const FEW = 8;

/** Runs tasks on worker threads. A thread that is too slow, dies or fills its heap fails the one task that it was on. */
export class Pool implements Executor {
  readonly width: number;
  readonly #settings: Settings;
  readonly #progress: ProgressLine;
  readonly #piscina: Piscina<Assignment | Offer, void>;
  readonly #queue: Waiting[] = [];
  #busy = 0;
  #typicalMs = ASSIGNMENT_MS;

  constructor(settings: Settings, width: number, progress: ProgressLine, host: Host) {
    this.width = width;
    this.#settings = settings;
    this.#progress = progress;
    this.#piscina = new Piscina({
      filename: `${host.directory}/worker.cjs`,
      name: 'work',
      workerData: { ...settings, threads: width },
      minThreads: 0,
      maxThreads: width,
      idleTimeout: Infinity,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: settings.memory },
    });
    // Piscina repeats here what it has already told the task that was running.
    this.#piscina.on('error', () => {});
  }

  run(task: Task): Promise<Outcome> {
    return new Promise((settle) => {
      this.#queue.push({ task, settle });
      this.#dispatch();
    });
  }

  close(): Promise<void> {
    this.#queue.length = 0;
    return this.#piscina.destroy();
  }

  #dispatch(): void {
    while (this.#busy < this.width && this.#queue.length > 0) {
      const count = Math.min(ASSIGNMENT_MS / this.#typicalMs, this.#queue.length / this.width, MOST_PER_ASSIGNMENT);
      this.#busy++;
      void this.#assign(this.#queue.splice(0, Math.ceil(count))).then(() => {
        this.#busy--;
        this.#dispatch();
      });
    }
  }

  async #assign(waiting: Waiting[]): Promise<void> {
    const { port1: reports, port2: port } = new MessageChannel();
    const { timeout } = this.#settings;
    const stop = new AbortController();
    let [timer, isLate]: [NodeJS.Timeout | undefined, boolean] = [undefined, false];
    const expire = (): void => {
      isLate = true;
      drain();
      if (isLate) stop.abort();
    };
    const receive = (report: Report): void => {
      if (report !== 'started' && 'progress' in report) return this.#progress.show(report.progress);
      if (report !== 'started' && 'claims' in report) return void this.#help(report, stop.signal);
      clearTimeout(timer);
      isLate = false;
      if (report !== 'started') this.#finish(waiting.shift()!, report);
      if (timeout !== undefined && waiting.length > 0) timer = setTimeout(expire, timeout * 1000);
    };
    const drain = (): void => {
      for (let next; (next = receiveMessageOnPort(reports));) receive(next.message as Report);
    };
    // Waking for each of many quick answers would take a share of the cores from the threads.
    const polling = waiting.length > FEW ? setInterval(drain, ASSIGNMENT_MS) : undefined;
    if (!polling) reports.on('message', receive);

    const assignment = { tasks: waiting.map(({ task }) => task), port, showsProgress: this.#progress.isVisible };
    const error = await this.#piscina
      .run(assignment, { transferList: [port as never], signal: stop.signal })
      .catch((cause: Error) => cause);
    drain();
    clearTimeout(timer);
    clearInterval(polling);
    reports.close();
    // A task that ended just as its time ran out leaves the next one blameless.
    if (error && (isLate || !stop.signal.aborted)) waiting.shift()?.settle({ failure: this.#failure(error, isLate) });
    this.#queue.unshift(...waiting);
  }

  /** Lends an idle thread to a large job. With none idle, the job's own thread does all the parts. */
  async #help(offer: Offer, signal: AbortSignal): Promise<void> {
    if (this.#busy >= this.width) return offer.port.close();
    this.#busy++;
    await this.#piscina.run(offer, { transferList: [offer.port as never], signal }).catch(() => {});
    withdraw(offer);
    this.#busy--;
    this.#dispatch();
  }

  #finish({ settle }: Waiting, outcome: Outcome): void {
    if ('milliseconds' in outcome) this.#typicalMs += (outcome.milliseconds - this.#typicalMs) / 4;
    settle(outcome);
  }

  #failure(error: NodeJS.ErrnoException, isLate: boolean): Failure {
    const { timeout } = this.#settings;
    if (isLate)
      return { code: 'limit', message: `the job took more than ${timeout} s; raise the limit with --timeout` };
    if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') {
      return { code: 'limit', message: 'the job ran out of memory; raise the limit with --memory' };
    }
    return { code: 'internal', message: `the thread that ran the job died (${error.message})` };
  }
}
