import type { JobCommand } from '../command.ts';
import { resolventCommand } from './resolvent.ts';

/** `evariste charpoly`. It reads its arguments as `resolvent` does. */
export const charpolyCommand: JobCommand = {
  ...resolventCommand,
  name: 'charpoly',
  summary: 'compute the characteristic polynomial of an invariant of the roots',
  examples: ['charpoly "x^3-2" "x1+x2"', 'charpoly "x^3+p*x+q" "x1-x2" --method arnaudies'],
};
