import { Command } from 'commander';
import { createInterface } from 'node:readline';
import { EvaristeError } from '../categories/foundation/errors.ts';
import { createRegistry } from '../registry/builtin.ts';
import { answerJob } from '../registry/jobs/operations.ts';
import type { Flags } from './command.ts';
import { JOB_COMMANDS } from './commands/index.ts';

const registry = createRegistry();
const program = new Command('evariste');

program
  .command('batch')
  .option('--threads <n>')
  .action(async () => {
    for await (const line of createInterface({ input: process.stdin })) {
      const job = JSON.parse(line) as { id?: unknown };
      try {
        console.log(JSON.stringify({ id: job.id, ...answerJob(registry, job).toJSON() }));
      } catch (error) {
        if (!(error instanceof EvaristeError)) console.error(error);
        const { code = 'internal', message } = error as EvaristeError;
        console.log(JSON.stringify({ id: job.id, error: { code, message } }));
      }
    }
  });

for (const command of JOB_COMMANDS) {
  const sub = program.command(command.name).argument('[inputs...]').option('--json').option('--latex');
  for (const [syntax, help] of command.flags) sub.option(syntax, help);
  sub.action((args: string[], given: Flags) => {
    const whole = command.grouping === 'each' ? args.map((arg) => [arg]) : [args];
    const { inputs, flags } = command.split?.(args, given) ?? { inputs: whole, flags: given };
    for (const input of inputs ?? []) {
      const fields = command.job?.(input, flags) ?? { ...flags, [command.input]: input[0] };
      const answer = answerJob(registry, { ...fields, op: command.name });
      const usual = (): string => (flags.latex ? answer.toLatex() : answer.toString());
      console.log(flags.json ? JSON.stringify(answer) : (command.present?.(answer, flags) ?? usual()));
    }
  });
}
await program.parseAsync();
