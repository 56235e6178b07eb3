// Lehobey's section 3.7: Soicher's method modulo primes at which f has many factors, one factor at a time.
import { has } from '../../../categories/category.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { transformPrimes } from '../../../domains/numbers/primes.ts';
import { cycleTypeModulo } from '../../factor/modular/cycle-type.ts';
import { factorOverFiniteField } from '../../factor/modular/factor-modular.ts';
import type { ResolventMethod } from '../problem.ts';
import { methodOf } from './method.ts';
import { byImages } from './modular.ts';
import { type SoicherOptions, soicherSolver, type Splitter } from './soicher.ts';

/** One prime is chosen among so many. Counting factors costs little beside a resolvent. */
const PRIMES_COMPARED = 16;

/** Primes modulo which the polynomials have many factors. */
export function* splittingPrimes(polynomials: readonly Dense<bigint>[]): Generator<number, never> {
  const countAt = (p: number): number => polynomials.reduce((sum, f) => sum + (cycleTypeModulo(f, p)?.length ?? 0), 0);
  for (const primes = transformPrimes(); ;) {
    const compared = Array.from({ length: PRIMES_COMPARED }, () => primes.next().value);
    const counts = compared.map(countAt);
    yield compared[counts.indexOf(Math.max(...counts))];
  }
}

const overFiniteField: Splitter = (R, f, control) =>
  has(R, FiniteFieldCategory) ? factorOverFiniteField(R, f, control).factors : undefined;

/** Soicher's method by Chinese remainders, with each resultant a product over the factors of f (equation 3.31). */
export function soicherModularMethod(options: SoicherOptions = {}): ResolventMethod {
  return methodOf(
    byImages({ name: 'soicher-modular', solve: soicherSolver(options, overFiniteField), primes: splittingPrimes }),
  );
}
