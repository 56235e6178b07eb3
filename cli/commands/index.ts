import type { JobCommand } from '../command.ts';
import { charpolyCommand } from './charpoly.ts';
import { disjointCommand } from './disjoint.ts';
import { everydayCommands } from './everyday.ts';
import { factorCommand } from './factor.ts';
import { radicalsCommand, reduceCommand, splittingFieldCommand, subfieldsCommand } from './fields.ts';
import { galoisCommand } from './galois.ts';
import { groupCommand } from './group.ts';
import { invariantsCommand } from './invariants.ts';
import { moduliCommand } from './moduli.ts';
import { relationsCommand } from './relations.ts';
import { resolventCommand } from './resolvent.ts';
import { solveCommand } from './solve.ts';
import { symmetricCommand } from './symmetric.ts';

/** The subcommands that run jobs, in the order of the help. */
export const JOB_COMMANDS: readonly JobCommand[] = [
  galoisCommand,
  resolventCommand,
  charpolyCommand,
  moduliCommand,
  factorCommand,
  groupCommand,
  subfieldsCommand,
  splittingFieldCommand,
  radicalsCommand,
  reduceCommand,
  relationsCommand,
  disjointCommand,
  symmetricCommand,
  invariantsCommand,
  solveCommand,
  ...everydayCommands,
];
