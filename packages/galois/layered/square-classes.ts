import type { Matrix } from '../../../domains/matrices/matrix.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { integerRoot, mod, powMod } from '../../../domains/numbers/integer-arithmetic.ts';
import { nthPrime } from '../../../domains/numbers/primes.ts';
import { nullSpace } from '../../linear/linear-systems.ts';

/** The primes, beyond one for each number, whose symbols are taken before any product is tested. */
const SPARE_PRIMES = 12;

const isSquare = (a: bigint): boolean => a > 0n && integerRoot(a) ** 2n === a;

/**
 * A basis over F_2 of the products of some non-zero integers that are squares, each as its exponents. Such a product
 * has every Legendre symbol 1; primes are added until each product in a basis of those is a square indeed.
 */
export function squareProducts(numbers: readonly bigint[]): Matrix<number> {
  const symbols = [numbers.map((a) => Number(a < 0n))];
  for (let index = 1, wanted = numbers.length + SPARE_PRIMES; ; wanted *= 2) {
    for (; symbols.length < wanted; index++) {
      const p = BigInt(nthPrime(index));
      const powers = numbers.map((a) => powMod(mod(a, p), p >> 1n, p));
      if (!powers.includes(0n)) symbols.push(powers.map((power) => Number(power !== 1n)));
    }
    const basis = nullSpace(ZmodP(2), symbols);
    const product = (exponents: readonly number[]): bigint =>
      numbers.reduce((all, a, i) => (exponents[i] ? all * a : all), 1n);
    if (basis.map(product).every(isSquare)) return basis;
  }
}
