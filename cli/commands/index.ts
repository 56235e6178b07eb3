import type { JobCommand } from '../command.ts';
import { factorCommand } from './factor.ts';

/** The subcommands that run jobs. */
export const JOB_COMMANDS: JobCommand[] = [factorCommand];
