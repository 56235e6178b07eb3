import type { JobCommand } from '../command.ts';

/** The subcommands that run jobs. */
export const JOB_COMMANDS: JobCommand[] = [
];
