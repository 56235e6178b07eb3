import type { Dense } from '../../categories/rings/capabilities.ts';
import { cycleTypeOrder } from '../../domains/groups/permutation.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { nthPrime } from '../../domains/numbers/primes.ts';
import type { Control } from '../../foundation/control.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import type { IntegerFactoring } from '../factor/integer/factor-integer.ts';
import { cycleTypeModulo } from '../factor/modular/cycle-type.ts';
import { isTabulated } from '../groups/transitive-group.ts';

/** So many primes give their cycle types. */
const PRIMES = 40;

/**
 * Refuses a polynomial whose Galois group is seen to pass a limit without being found. The order of a transitive group is
 * the degree times that of a stabilizer, which holds a conjugate of each Frobenius element with a fixed point.
 */
export function checkLeastOrder(
  limit: keyof Limits,
  f: Dense<bigint>,
  factorizer: IntegerFactoring,
  control?: Control,
): void {
  if (f.length < 2 || isTabulated(f.length - 1)) return;
  for (const { factor } of factorizer(f, control).factors) {
    let stabilizer = 1n;
    for (let i = 1; i <= PRIMES; i++) {
      checkLimit(
        limit,
        BigInt(factor.length - 1) * stabilizer,
        'a lower bound for the degree of the splitting field',
        control?.limits,
      );
      const lengths = cycleTypeModulo(factor, nthPrime(i), control) ?? [1];
      // The power that first fixes a point.
      stabilizer = Integer.lcm(stabilizer, cycleTypeOrder(lengths) / BigInt(Math.min(...lengths)));
    }
  }
}
