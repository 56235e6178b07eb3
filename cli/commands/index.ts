import type { JobCommand } from '../command.ts';
import { factorCommand } from './factor.ts';
import { galoisCommand } from './galois.ts';
import { groupCommand } from './group.ts';

/** The subcommands that run jobs. */
export const JOB_COMMANDS: JobCommand[] = [factorCommand, galoisCommand, groupCommand];
