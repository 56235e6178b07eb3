import { checkpoint, type Control } from '../../categories/foundation/control.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { nthPrime } from '../factor/integer/small-primes.ts';
import { cycleTypeModulo } from '../factor/modular/cycle-type.ts';

/** Dedekind: the Galois group has an element whose cycles are as long as the factors modulo an unramified prime. */
export interface FrobeniusType {
  readonly prime: number;
  /** Longest first. */
  readonly cycleType: readonly number[];
}

/** The cycle types of Frobenius at the primes in turn, computed as they are asked for. */
export class FrobeniusTypes {
  readonly #f: Dense<bigint>;
  readonly #control: Control | undefined;
  readonly #found: (FrobeniusType | undefined)[] = [];

  constructor(f: Dense<bigint>, control?: Control) {
    this.#f = f;
    this.#control = control;
  }

  /** The type at the i-th odd prime, unless f loses its degree or has a repeated factor there. */
  at(i: number): FrobeniusType | undefined {
    while (this.#found.length <= i) {
      checkpoint(this.#control, 'factoring modulo primes', this.#found.length);
      const prime = nthPrime(this.#found.length + 1);
      const cycleType = cycleTypeModulo(this.#f, prime, this.#control);
      this.#found.push(cycleType && { prime, cycleType });
    }
    return this.#found[i];
  }

  /** The first type that passes the test, among the first `primes` primes and any others already tried. */
  find(primes: number, test: (cycleType: readonly number[]) => boolean): FrobeniusType | undefined {
    for (let i = 0; i < Math.max(primes, this.#found.length); i++) {
      const type = this.at(i);
      if (type && test(type.cycleType)) return type;
    }
    return undefined;
  }
}
