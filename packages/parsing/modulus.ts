import { bitLength } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import { parse } from './read.ts';

/** A modulus, as a number or as text such as `2^127 - 1`. */
export type Modulus = string | number | bigint;

/** The integer that a modulus stands for. Building its field tests that it is prime. */
export function readModulus(modulus: Modulus, limits?: Partial<Limits>): bigint {
  if (typeof modulus === 'number' && !Number.isSafeInteger(modulus)) {
    throw new InvalidError(`the modulus ${modulus} is not an exact integer; give it as a string`);
  }
  const value = typeof modulus === 'string' ? parse(Integer, modulus, { limits }) : BigInt(modulus);
  checkLimit('modulusBits', bitLength(value), 'the number of bits in the modulus', limits);
  return value;
}
