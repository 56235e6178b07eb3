import { checkLimit } from '../../../categories/foundation/limits.ts';
import { denseProduct } from '../../../categories/polynomials/dense-arithmetic.ts';
import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { GcdDomain } from '../../../categories/rings/gcd-domain.ts';
import { checkLiftingPrime } from '../../../domains/factored/guidance.ts';
import { learn } from '../../../domains/factored/learning.ts';
import {
  modularFactorizer,
  SQUARE_FREE,
  type IntegerStage,
  type StageContext,
} from '../../../domains/factored/stage.ts';
import { leavesOf, type CycleType, type FactorNode } from '../../../domains/factored/state.ts';
import { initialState, runInPlace } from '../../../domains/factored/stepping.ts';
import { residuesOf } from '../../../domains/numbers/bulk/integer-gcd.ts';
import { ZmodP } from '../../../domains/numbers/zmodp.ts';
import { isLiftingOf } from '../lifting/hensel-lift.ts';
import { LIFTING, liftedTo, soughtDegree, unlifted, WANTED_BITS, type Lifting } from '../lifting/lifting.ts';
import { cycleTypeModulo } from '../modular/cycle-type.ts';
import { nthPrime } from './small-primes.ts';

/** The cycle type with the fewest cycles that can lie in a sought factor. Without any, that of the first fit prime. */
function bestCycleType(node: FactorNode<bigint>, sought: number, given: readonly number[] = []): CycleType {
  const asked = node.cycleTypes.filter(({ prime }) => given.includes(prime));
  const cost = ({ degrees }: CycleType): number => degrees.filter((degree) => degree <= sought).length;
  const known = asked.length > 0 ? asked : node.cycleTypes;
  if (known.length > 0) return known.reduce((best, type) => (cost(type) < cost(best) ? type : best));
  for (let i = 0; ; i++) {
    const prime = given[i] ?? nthPrime(i - given.length);
    const degrees = cycleTypeModulo(node.polynomial, prime);
    if (degrees) return { prime, degrees };
  }
}

/** Factors that are too large to lie in a sought true factor are left as one (Lehobey, section 7.3.10). */
function factorsModulo(
  f: Dense<bigint>,
  { prime, degrees }: CycleType,
  sought: number,
  { modularStages, control }: StageContext<GcdDomain<bigint>>,
): Lifting {
  const K = ZmodP(prime);
  const state = initialState(K, densePrimitivePart(K, residuesOf(f, prime)), control);
  learn(K, state, 0, [SQUARE_FREE, { kind: 'blocks', degrees }]);
  const finest = degrees.length < 2 || degrees[1] <= sought;
  if (!finest) state.guidance = { degrees: degrees.filter((degree) => degree <= sought) };
  const leaves = leavesOf(runInPlace(modularFactorizer(K, modularStages), state, control));
  const isLarge = (leaf: FactorNode<number>): boolean => !finest && leaf.degree > sought;
  const small = leaves.filter((leaf) => !isLarge(leaf)).map((leaf) => leaf.polynomial);
  const large = leaves.filter(isLarge).map((leaf) => leaf.polynomial);
  const lump = finest ? [] : [large.reduce((a, b) => denseProduct(K, a, b))];
  return unlifted(prime, [...small.sort((a, b) => a.length - b.length), ...lump], finest ? f.length : sought, finest);
}

const isDigits = (text: unknown): text is string => typeof text === 'string' && /^[0-9a-f]+$/.test(text);

/** Chooses the prime to lift from, and factors modulo it with the modular stages. */
export const modularFactors: IntegerStage = {
  name: 'modular-factors',
  needs: 'squareFree',
  step(node, context) {
    const sought = soughtDegree(node.degree, context.wanted);
    if ((LIFTING.read(node)?.reach ?? 0) >= sought) return undefined;
    const type = bestCycleType(node, sought, context.primes);
    if (!node.cycleTypes.includes(type)) return [{ kind: 'cycleType', ...type }];
    return [liftedTo(factorsModulo(node.polynomial, type, sought, context)), WANTED_BITS.write(0)];
  },

  save(node) {
    const lifting = LIFTING.read(node);
    if (!lifting?.finest || node.children.length > 0 || node.most === 1) return undefined;
    const { prime, exponent, factors } = lifting;
    return { prime, exponent, factors: factors.map((factor) => factor.map((c) => c.toString(16))) };
  },

  // As many coprime factors as the cycle type has cycles are the irreducible ones.
  restore({ polynomial: f }, saved, { control }) {
    const { prime, exponent, factors: texts } = Object(saved);
    checkLiftingPrime(prime);
    if (!Number.isInteger(exponent) || exponent < 1 || !Array.isArray(texts)) return undefined;
    if (!texts.every((text) => Array.isArray(text) && text.every(isDigits))) return undefined;
    checkLimit('numberBits', exponent * Math.log2(prime), 'the length of the modulus', control?.limits);
    const factors = texts.map((text: string[]) => text.map((c) => BigInt(`0x${c}`)));
    const residues = factors.map((factor) => residuesOf(factor, prime));
    const modulus = BigInt(prime) ** BigInt(exponent);
    const lifting = { prime, exponent, modulus, factors, residues, reach: f.length, finest: true };
    const isRight = cycleTypeModulo(f, prime, control)?.length === factors.length && isLiftingOf(f, lifting);
    return isRight ? [SQUARE_FREE, liftedTo(lifting)] : undefined;
  },
};
