import type { JobCommand } from '../command.ts';
import { JOB_COMMANDS } from './index.ts';

/** The subcommands that run jobs. */
export const JOB_COMMANDS: JobCommand[] = [
  JOB_COMMANDS,
];
