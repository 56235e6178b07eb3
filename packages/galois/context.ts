import type { Control } from '../../categories/foundation/control.ts';
import type { Random } from '../../categories/foundation/random.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';

/** The distinct irreducible factors of positive degree of an integer polynomial. */
export type Factorizer = (f: Dense<bigint>) => readonly Dense<bigint>[];

/** What the steps of one descent share. */
export interface Context {
  readonly factorize: Factorizer;
  readonly random: Random;
  readonly control: Control | undefined;
}
