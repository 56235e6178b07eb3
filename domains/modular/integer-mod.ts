import type { Operations } from '../../categories/category.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { Ring, RingNeeds } from '../../categories/rings/ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { randomBelow } from '../../foundation/random.ts';
import { inverseMod, mod } from '../numbers/integer-arithmetic.ts';
import { integerDot } from '../numbers/integer.ts';
import { residueCapabilities } from './residue-capabilities.ts';

/** Arithmetic on `bigint` residues in [0, m). */
export function residueOperations(name: string, m: bigint): Operations<Ring<bigint>, RingNeeds> {
  return {
    name,
    characteristic: m,
    zero: 0n,
    one: 1n,
    equals: (a, b) => a === b,
    add: (a, b) => (a + b < m ? a + b : a + b - m),
    sub: (a, b) => (a < b ? a - b + m : a - b),
    neg: (a) => (a === 0n ? a : m - a),
    mul: (a, b) => (a * b) % m,
    dot: (a, b) => integerDot(a, b) % m,
    recip: (a) => inverseMod(a, m),
    fromInteger: (n) => mod(n, m),
    random: (source) => (source.below(2) === 0 ? mod(BigInt(source.below(5) - 2), m) : randomBelow(source, m)),
    toExpression: Expression.integer,
  };
}

/** The integers modulo any `m` above 1. It may have zero divisors, so it is no integral domain: see `ZmodP`. */
export function IntegerMod(m: number | bigint): CommutativeRing<bigint> {
  if (!(m > 1 && (typeof m === 'bigint' || Number.isSafeInteger(m)))) {
    throw new InvalidError(`the modulus ${m} is not an integer above 1`);
  }
  const R: CommutativeRing<bigint> = CommutativeRing.define({
    ...residueOperations(`IntegerMod(${m})`, BigInt(m)),
    ...residueCapabilities(BigInt(m), () => R),
  });
  return R;
}
