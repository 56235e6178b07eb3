import { denseDerivative, denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../../categories/polynomials/dense-division.ts';
import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Exponents } from '../../../categories/polynomials/monomials.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { log2Majorant } from '../../../domains/complex/fixed-point.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { chineseRemainder, residuesUpTo } from '../../../domains/numbers/chinese-remainder.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { residuesOf, wordProduct } from '../../../domains/numbers/word-arithmetic.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import type { Parametrization, Polynomial } from '../system.ts';

/** log2 of the sum of the moduli of the coefficients. */
const log2Length = (p: Dense<bigint>): number => log2Majorant(p, 0);

/**
 * Whether every point of the parametrization satisfies the equations. Variable `parameter`, if any, is t itself.
 * Each equation becomes an integer polynomial E in t, which the primitive polynomial f must divide. The quotient q is
 * found modulo primes, whose product exceeds twice the coefficients of both E and q f. So these are equal over Z.
 */
export function satisfies(
  { polynomial, numerators }: Parametrization,
  equations: readonly Polynomial[],
  parameter: number = -1,
  control?: Control,
): boolean {
  const [f, derivative] = [densePrimitivePart(Integer, polynomial), denseDerivative(Integer, polynomial)];
  const degreeOf = (exponents: Exponents): number =>
    exponents.reduce((sum, e, v) => (v === parameter ? sum : sum + e), 0);
  const length = Math.max(...[derivative, ...numerators].map(log2Length));
  const cleared = equations.map((equation) => {
    const coefficients = Rational.commonDenominator(equation.map((term) => term.coefficient)).numerators;
    const degree = equation.reduce((most, { exponents }) => Math.max(most, degreeOf(exponents)), 0);
    const shift = equation.reduce((most, { exponents }) => Math.max(most, exponents[parameter] ?? 0), 0);
    const width = degree * (f.length - 2) + shift + 1;
    // By Mahler's measure, the lengths of two factors multiply to at most 2^degree times that of their product.
    return { equation, coefficients, degree, width, bits: log2Length(coefficients) + degree * length + width + 1 };
  });
  const bits = Math.max(0, ...cleared.map((own) => own.bits));
  const starts = cleared.reduce((list, { width }) => [...list, list.at(-1)! + width], [0]);

  let divides = true;
  function quotientsModulo(p: number): Uint32Array | undefined {
    const [K, P] = [ZmodP(p), new ResiduePolynomials(p)];
    const [divisor, below, ...above] = [f, derivative, ...numerators].map((g) => P.reduce(g));
    if (divisor.length < f.length) return undefined;
    const known = new Map<string, Dense<number>>();
    function monomial(exponents: Exponents): Dense<number> {
      let [value, key]: [Dense<number>, string] = [[1], ''];
      exponents.forEach((e, v) => {
        for (let k = 0; k < e && v !== parameter; k++) {
          key += `${v},`;
          if (!known.has(key))
            known.set(key, value.length === 1 && value[0] === 1 ? above[v] : denseProduct(K, value, above[v]));
          value = known.get(key)!;
        }
      });
      return value;
    }
    const quotients = new Uint32Array(starts.at(-1)!);
    for (let i = 0; i < cleared.length && divides; i++) {
      const { equation, coefficients, degree } = cleared[i];
      const byDegree = Array.from({ length: degree + 1 }, (): number[] => []);
      residuesOf(coefficients, p).forEach((c, k) => {
        const { exponents } = equation[k];
        const [sum, term, shift] = [byDegree[degreeOf(exponents)], monomial(exponents), exponents[parameter] ?? 0];
        while (sum.length < term.length + shift) sum.push(0);
        for (let j = 0; j < term.length; j++) sum[j + shift] = (sum[j + shift] + wordProduct(c, term[j], p)) % p;
      });
      const value = byDegree.reduce<Dense<number>>(
        (sum, part) => denseSum(K, denseProduct(K, sum, below), trimmed(K, part)),
        [],
      );
      const { quotient, remainder } = denseDivision(K, value, divisor);
      divides = remainder.length === 0;
      quotients.set(quotient, starts[i]);
    }
    return quotients;
  }
  const report = (reached: number, needed: number): void =>
    checkpoint(control, 'substituting the solutions', reached, needed);
  const residues = residuesUpTo(bits, smallPrimes(), quotientsModulo, report);
  if (!divides) return false;
  const quotients = chineseRemainder(residues, bits, control);
  return cleared.every((_, i) => log2Length(quotients.slice(starts[i], starts[i + 1])) + log2Length(f) <= bits);
}
