import { checkLiftingPrime } from '../../../domains/factored/guidance.ts';
import { type Finding, type IntegerStage, SQUARE_FREE } from '../../../domains/factored/stage.ts';
import type { FactorNode } from '../../../domains/factored/state.ts';
import { nthPrime } from '../../../domains/numbers/primes.ts';
import { LIFTING, soughtDegree } from '../lifting/lifting.ts';
import { cycleTypeModulo } from '../modular/cycle-type.ts';
import { boundsOf } from '../recombination/bounds.ts';

/** Further cycle types seldom exclude a degree. */
const MOST_PRIMES = 8;
/** A step ends after so many primes that divide the discriminant. */
const UNFIT_PRIMES_PER_STEP = 32;
/** Factors so many times smaller than the polynomial are found long before a whole cycle type is. */
const SMALL_FACTOR_RATIO = 64;

/**
 * Another prime costs about n² for the degree n, and may shrink a lattice that costs about r⁴ for r modular factors.
 * In small degrees it costs far less than lifting, which it may spare altogether.
 */
export function wantedPrimes(n: number, r: number): number {
  const wanted = Math.max(n <= 32 ? 6 : n <= 128 ? 3 : 1, Math.round(1 + ((r * r) / (5 * n)) ** 2));
  return Math.min(MOST_PRIMES, wanted);
}

const hasEnoughPrimes = ({ degree: n, cycleTypes }: FactorNode<bigint>): boolean =>
  cycleTypes.length >= wantedPrimes(n, Math.min(n, ...cycleTypes.map(({ degrees }) => degrees.length)));

function* untriedPrimes(node: FactorNode<bigint>, given: readonly number[] = []): Generator<number> {
  const tried = new Set([...node.discriminantPrimes, ...node.cycleTypes.map(({ prime }) => prime)]);
  const isNew = (p: number): boolean => !tried.has(p) && node.polynomial[node.degree] % BigInt(p) !== 0n;
  yield* given.filter(isNew);
  if (node.cycleTypes.some(({ prime }) => given.includes(prime)) || hasEnoughPrimes(node)) return;
  for (let i = 0; ; i++) if (isNew(nthPrime(i)) && !given.includes(nthPrime(i))) yield nthPrime(i);
}

/** More primes divide the discriminant than its size allows. */
function hasZeroDiscriminant({ polynomial, discriminantPrimes }: FactorNode<bigint>): boolean {
  return discriminantPrimes.reduce((bits, p) => bits + Math.log2(p), 0) > boundsOf(polynomial).discriminant;
}

/** Musser's degree sets: each step finds the degrees of the factors modulo one more prime. */
export const musser: IntegerStage = {
  name: 'musser',
  step(node, { wanted, primes, control }) {
    if (node.squareFree === false || LIFTING.read(node)) return undefined;
    if (node.squareFree && SMALL_FACTOR_RATIO * soughtDegree(node.degree, wanted) <= node.degree) return undefined;
    if (!node.squareFree && hasZeroDiscriminant(node)) return [{ kind: 'squareFree', squareFree: false }];
    const unfit: number[] = [];
    const findings: Finding<bigint>[] = [];
    for (const prime of untriedPrimes(node, primes)) {
      const degrees = cycleTypeModulo(node.polynomial, prime, control);
      if (degrees) findings.push(SQUARE_FREE, { kind: 'cycleType', prime, degrees });
      else unfit.push(prime);
      if (degrees || unfit.length === UNFIT_PRIMES_PER_STEP) break;
    }
    if (unfit.length > 0) findings.push({ kind: 'discriminantPrimes', primes: unfit });
    return findings.length > 0 ? findings : undefined;
  },

  save({ cycleTypes, discriminantPrimes }) {
    const saved = [
      ...discriminantPrimes.map((p) => [p]),
      ...cycleTypes.map(({ prime, degrees }) => [prime, ...degrees]),
    ];
    return saved.length > 0 ? saved : undefined;
  },

  restore(node, saved, { control }) {
    if (!Array.isArray(saved) || !saved.every(Array.isArray)) return undefined;
    const findings: Finding<bigint>[] = [];
    for (const [prime, ...degrees] of saved) {
      checkLiftingPrime(prime);
      const found = cycleTypeModulo(node.polynomial, prime, control) ?? [];
      if (node.polynomial[node.degree] % BigInt(prime) === 0n || found.join() !== degrees.join()) return undefined;
      if (found.length === 0) findings.push({ kind: 'discriminantPrimes', primes: [prime] });
      else findings.push(SQUARE_FREE, { kind: 'cycleType', prime, degrees: found });
    }
    return findings;
  },
};
