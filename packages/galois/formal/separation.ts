import type { Dense } from '../../../categories/rings/capabilities.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { seededRandom } from '../../../foundation/random.ts';

/** A monic integer polynomial p. An invariant Θ is replaced by Θ(p(x1), …, p(xn)), which has the same stabilizer. */
export type Transformation = Dense<bigint>;

/** The transformation that changes nothing. */
export const UNTRANSFORMED: Transformation = [0n, 1n];

/**
 * The search for a transformation that keeps the values of an invariant apart. By Colin's Proposition 8.5 those of
 * degree below n that fail lie on a hypersurface, so draws from a growing box leave it. Low degrees come first.
 */
export class Separation {
  /** The last one that served. It is tried first, since what made values collide is likely to do so again. */
  transformation: Transformation = UNTRANSFORMED;
  readonly #degree: number;
  readonly #control: Control | undefined;
  #failures = 0;

  constructor(degree: number, control?: Control) {
    this.#degree = degree;
    this.#control = control;
  }

  /** The first answer that `attempt` gives. */
  find<T>(attempt: (transformation: Transformation) => T | undefined): T {
    for (;;) {
      const answer = attempt(this.transformation);
      if (answer !== undefined) return answer;
      const k = ++this.#failures;
      checkpoint(this.#control, 'separating a resolvent', k);
      const random = seededRandom((this.#control?.seed ?? 0) + k);
      const degree = Math.min(this.#degree - 1, 1 + Math.ceil(k / 2));
      const draw = (): bigint => BigInt((1 + random.below(k + 1)) * (2 * random.below(2) - 1));
      this.transformation = [...Array.from({ length: degree }, draw), 1n];
    }
  }
}
