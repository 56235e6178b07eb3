import type { Dense } from '../../categories/rings/capabilities.ts';
import { abs, mod } from '../../domains/numbers/integer-arithmetic.ts';
import { nextPrime } from '../../domains/numbers/primality.ts';
import { nthPrime } from '../../domains/numbers/primes.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { type Random, seededRandom } from '../../foundation/random.ts';
import { cycleTypeModulo } from '../factor/modular/cycle-type.ts';

/** Coefficients from this size on can prescribe the factors modulo many small primes, by Chinese remainders. */
const TALL = 2n ** 32n;
/** Primes are drawn from here to twice this, where they still suit the kernels. */
const LEAST_DRAWN = 2 ** 21;
/** The greatest prime below 2^32. */
const SEED_MODULUS = 4294967291n;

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
  readonly #drawn: FrobeniusType[] = [];
  #random: Random | undefined;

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

  /** Every type computed so far. */
  get known(): FrobeniusType[] {
    return [...this.#found.flatMap((type) => type ?? []), ...this.#drawn];
  }

  /**
   * A type that passes the test, among those known and those at `count` unramified primes or more. `f` must be
   * square-free. The small primes come first. Large ones make up for any that are ramified, or for all when `f` is tall.
   */
  find(count: number, test: (cycleType: readonly number[]) => boolean): FrobeniusType | undefined {
    let unramified = 0;
    for (let i = 0; i < Math.max(count, this.#found.length); i++) {
      const type = this.at(i);
      if (type && test(type.cycleType)) return type;
      if (type) unramified++;
    }
    const missing = this.#f.some((c) => abs(c) >= TALL) ? count : count - unramified;
    for (let i = 0; i < Math.max(missing, this.#drawn.length); i++) {
      const type = (this.#drawn[i] ??= this.#draw());
      if (test(type.cycleType)) return type;
    }
    return undefined;
  }

  /** The type at a random unramified prime. The seed comes from `f`, so that no one list of primes serves for all. */
  #draw(): FrobeniusType {
    this.#random ??= seededRandom(Number(this.#f.reduce((seed, c) => mod(seed * 65599n + c, SEED_MODULUS), 0n)));
    // The range widens in case the discriminant holds most of its primes.
    for (let range = LEAST_DRAWN; ; range = Math.min(2 ** 31, range + 2 ** 12)) {
      checkpoint(this.#control, 'factoring modulo primes', this.#found.length + this.#drawn.length);
      const prime = Number(nextPrime(BigInt(LEAST_DRAWN + this.#random.below(range))));
      const cycleType = cycleTypeModulo(this.#f, prime, this.#control);
      if (cycleType) return { prime, cycleType };
    }
  }
}
