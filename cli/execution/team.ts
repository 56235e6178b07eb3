// One job shares its parts with idle workers. The pool deals the parts out, and the job's own worker takes whatever is
// left, so it never waits for a process that has not started.
import type { Order, Report } from '../../api/workers/messages.ts';
import type { Control, SharedWork, Team } from '../../foundation/control.ts';
import type { Channel } from './channel.ts';

/** The team of a job that runs in a worker process. */
export function teamOf(
  size: number,
  pool: Channel<Order<unknown>, Report<never>>,
  onProgress: Control['onProgress'],
): Team {
  function map<Input, Output>(work: SharedWork<Input, Output>, inputs: readonly Input[]): Output[] {
    const own = new Map<number, Output>();
    pool.send({ kind: 'share', work: work.name, inputs }, 'clone');
    let order = pool.receive();
    for (; order.kind === 'part'; order = pool.receive()) {
      onProgress?.({ stage: work.name, done: order.part, total: inputs.length });
      own.set(order.part, work.run(inputs[order.part]));
      pool.send({ kind: 'claim' }, 'json');
    }
    const outputs = new Map([...own, ...(order.kind === 'gathered' ? order.outputs : [])]);
    // A part is missing only if its worker failed at it.
    return inputs.map((input, part) => (outputs.has(part) ? (outputs.get(part) as Output) : work.run(input)));
  }
  return { size, map };
}
