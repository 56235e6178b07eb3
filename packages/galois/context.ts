import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Control } from '../../foundation/control.ts';
import type { Schedule } from './tschirnhaus.ts';

/** What the steps of one descent share. */
export interface Context {
  /** The distinct irreducible factors of positive degree. */
  factorize(f: Dense<bigint>): Dense<bigint>[];
  /** Where its Tschirnhaus transformations come from. */
  readonly schedule: Schedule;
  readonly control: Control | undefined;
}
