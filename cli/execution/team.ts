// One job shares its parts with idle threads. Each thread claims the next part from a shared counter, and the job's own
// thread takes whatever is left, so it never waits for a thread that has not started.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Control, SharedWork, Team } from '../../categories/foundation/control.ts';
import type { Registry } from '../../registry/core/registry.ts';
import { SHARED_WORK } from '../../registry/jobs/operations.ts';

/** An invitation to one more thread. */
export interface Offer {
  readonly work: string;
  readonly inputs: readonly unknown[];
  /** Shared: the next part to claim, then for each seat whether its thread is at work. */
  readonly claims: Int32Array;
  readonly seat: number;
  /** Takes pairs of a part's number and its output. */
  readonly port: MessagePort;
}

const NEXT_PART = 0;

function takeParts(claims: Int32Array, count: number, run: (part: number) => void): void {
  for (let part; (part = Atomics.add(claims, NEXT_PART, 1)) < count;) run(part);
}

/** Frees the seat of a thread that has finished or died. */
export function withdraw({ claims, seat }: Offer): void {
  Atomics.store(claims, seat, 0);
  Atomics.notify(claims, seat);
}

export function help(registry: Registry, offer: Offer): void {
  const { work, inputs, claims, seat, port } = offer;
  Atomics.store(claims, seat, 1);
  const { run } = registry.get(SHARED_WORK, work);
  takeParts(claims, inputs.length, (part) => port.postMessage([part, run(inputs[part] as never)]));
  withdraw(offer);
}

/** The team of a job that runs on a worker thread. `send` takes an offer to the pool. */
export function teamOf(size: number, send: (offer: Offer) => void, onProgress: Control['onProgress']): Team {
  function map<Input, Output>(work: SharedWork<Input, Output>, inputs: readonly Input[]): Output[] {
    const claims = new Int32Array(new SharedArrayBuffer(4 * size));
    const seats = Array.from({ length: Math.min(size, inputs.length) - 1 }, (_, i) => {
      const { port1, port2: port } = new MessageChannel();
      send({ work: work.name, inputs, claims, seat: i + 1, port });
      return port1;
    });
    const outputs = new Map<number, Output>();
    takeParts(claims, inputs.length, (part) => {
      onProgress?.({ stage: work.name, done: part, total: inputs.length });
      outputs.set(part, work.run(inputs[part]));
    });
    seats.forEach((port, i) => {
      Atomics.wait(claims, i + 1, 1);
      for (let next; (next = receiveMessageOnPort(port));) outputs.set(...(next.message as [number, Output]));
      port.close();
    });
    // A part is missing only if its thread died.
    return inputs.map((input, part) => (outputs.has(part) ? outputs.get(part)! : work.run(input)));
  }
  return { size, map };
}
