import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Control } from '../../foundation/control.ts';
import type { Random } from '../../foundation/random.ts';

/** What the steps of one descent share. */
export interface Context {
  /** The distinct irreducible factors of positive degree. */
  factorize(f: Dense<bigint>): Dense<bigint>[];
  readonly random: Random;
  readonly control: Control | undefined;
}
