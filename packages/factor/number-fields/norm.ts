// The norm of a polynomial over a number field, from its images: the power sums of its roots are traces of those of f.
import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { clearedRows } from '../../../domains/extensions/cleared-arithmetic.ts';
import { extensionPolynomials } from '../../../domains/modular/extension-polynomials.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { chineseRemainder, residuesUpTo } from '../../../domains/numbers/chinese-remainder.ts';
import { Fraction } from '../../../domains/numbers/fraction.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { transformPrimes } from '../../../domains/numbers/primes.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { SMALL_PRIME_BOUND } from '../../../domains/numbers/word-arithmetic.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { type EquationOrder, LOG_MARGIN } from '../../fields/equation-order.ts';
import { integralScale } from '../../fields/integral-multiple.ts';
import { fromRootPowerSums, rootPowerSums } from '../../resultant/newton-identities.ts';
import { byNorms } from '../extensions/norms.ts';
import { factorOverIntegers } from '../integer/factor-integer.ts';
import { withModularGcd } from './gcd.ts';
import type { OverNumberField } from './reductions.ts';

/** The product of the conjugates of a monic polynomial of positive degree. */
export function polynomialNorm(order: EquationOrder, f: OverNumberField, control?: Control): Dense<Rational> {
  const [d, degree] = [order.degree, order.degree * (f.length - 1)];
  checkLimit('factorDegree', degree, 'the degree of the norm', control?.limits);
  const { numerators, denominator } = clearedRows(Rational, f);
  const derivative = denseDerivative(order.ring, numerators);
  const scale = integralScale(order, f);
  const height = Math.max(...numerators.map((c) => order.logSize(c))) - log2Magnitude(denominator);
  const bits = d * (height + log2Magnitude(scale) + Math.log2(f.length) + LOG_MARGIN);

  function imageModulo(p: number): Uint32Array | undefined {
    checkpoint(control, 'images modulo primes');
    if (denominator % BigInt(p) === 0n) return undefined;
    const [F, P] = [ZmodP(p), new ResiduePolynomials(p)];
    const m = P.reduce(order.modulus);
    const [g, slope] = [numerators, derivative].map((h) => h.map((c) => P.reduce(c)));
    // The power sums are the coefficients of f'/f at infinity.
    const { quotient } = extensionPolynomials(p, m).divide([...Array(degree + 1).fill([]), ...slope], g);
    const traces = rootPowerSums(F, m, d - 1);
    const sums = quotient.toReversed().map((sum) => F.dot(sum, traces));
    const leading = F.pow(F.fromInteger(scale), d);
    return Uint32Array.from(fromRootPowerSums(F, sums), (c) => F.mul(c, leading));
  }

  const residues = residuesUpTo(bits, transformPrimes(1, { bound: SMALL_PRIME_BOUND }), imageModulo);
  const norm = chineseRemainder(residues, bits, control);
  return norm.map((c) => Rational.fraction(c, norm[degree]));
}

/** The monic irreducible factors of a square-free polynomial, by Trager's method. */
export function throughNorm(order: EquationOrder, f: OverNumberField, control?: Control): OverNumberField[] {
  const Q = Fraction({ ...Integer, polynomialFactors: (g: Dense<bigint>) => factorOverIntegers(g, control) });
  const K = withModularGcd(order, control);
  return byNorms(K, Q, densePrimitivePart(K, f), control, (g) => polynomialNorm(order, g, control));
}
