import type { Dense } from '../../categories/rings/capabilities.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import type { FrobeniusType, Ground } from './grounds/ground.ts';

/** The cycle types of Frobenius at the places in turn, computed as they are asked for. */
export class FrobeniusTypes<C> {
  readonly #ground: Ground<C>;
  readonly #f: Dense<C>;
  readonly #control: Control | undefined;
  readonly #found: (FrobeniusType | undefined)[] = [];
  readonly #drawn: FrobeniusType[] = [];
  #further: ReturnType<NonNullable<Ground<C>['furtherTypes']>> | undefined;

  constructor(ground: Ground<C>, f: Dense<C>, control?: Control) {
    [this.#ground, this.#f, this.#control] = [ground, f, control];
  }

  /** The type at the i-th place, unless f loses its degree or has a repeated factor there. */
  at(i: number): FrobeniusType | undefined {
    while (this.#found.length <= i) {
      checkpoint(this.#control, 'factoring modulo primes', this.#found.length);
      this.#found.push(this.#ground.frobeniusType(this.#f, this.#found.length));
    }
    return this.#found[i];
  }

  /** Every type computed so far. */
  get known(): FrobeniusType[] {
    return [...this.#found.flatMap((type) => type ?? []), ...this.#drawn];
  }

  /**
   * A type that passes the test, among those known and those at `count` places or more. `f` must be square-free. The
   * numbered places come first, and random ones make up for any that are ramified or may have been prescribed.
   */
  find(count: number, test: (cycleType: readonly number[]) => boolean): FrobeniusType | undefined {
    let unramified = 0;
    for (let i = 0; i < Math.max(count, this.#found.length); i++) {
      const type = this.at(i);
      if (type && test(type.cycleType)) return type;
      if (type) unramified++;
    }
    const further = (this.#further ??= this.#ground.furtherTypes?.(this.#f));
    const wanted = further ? Math.max(further.wanted(count, count - unramified), this.#drawn.length) : 0;
    for (let i = 0; i < wanted; i++) {
      const type = (this.#drawn[i] ??= further!.draw());
      if (test(type.cycleType)) return type;
    }
    return undefined;
  }
}
