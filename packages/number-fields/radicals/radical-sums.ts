// Sums of rational multiples of monomials in numbered radicals. Exponents may be negative.
import { identity } from '../../../domains/groups/permutation.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import { Expression } from '../../../foundation/printing/expression.ts';

/** A rational times powers of radicals. `exponents` is indexed by radical, and may end early. */
export interface RadicalTerm {
  readonly coefficient: Rational;
  readonly exponents: readonly number[];
}

/** Terms with distinct monomials. */
export type RadicalSum = readonly RadicalTerm[];

/** The rational number, or that times a power of one radical. */
export function termOf(coefficient: Rational, radical: number = -1, exponent: number = 1): RadicalTerm {
  return { coefficient, exponents: identity(radical + 1).map((i) => (i === radical ? exponent : 0)) };
}

/** The product of two terms. */
export function termProduct(a: RadicalTerm, b: RadicalTerm): RadicalTerm {
  const [long, short] = a.exponents.length < b.exponents.length ? [b, a] : [a, b];
  return {
    coefficient: Rational.mul(a.coefficient, b.coefficient),
    exponents: long.exponents.map((e, i) => e + (short.exponents[i] ?? 0)),
  };
}

/** The sum times a rational. */
export const scaledSum = (sum: RadicalSum, c: Rational): RadicalSum => sum.map((term) => termProduct(term, termOf(c)));

/** The radicals that occur in a term. */
export const radicalsIn = ({ exponents }: RadicalTerm): number[] => exponents.flatMap((e, i) => (e === 0 ? [] : [i]));

/** A text that two terms share exactly when their monomials are equal. */
export const monomialKey = (term: RadicalTerm): string => `${radicalsIn(term).map((i) => `${i}^${term.exponents[i]}`)}`;

/** The terms with like ones added up, in an order that depends on their monomials only. */
export function collected(terms: readonly RadicalTerm[]): RadicalSum {
  return [...groupedBy(terms, monomialKey)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, like]) => ({ ...like[0], coefficient: like.map((term) => term.coefficient).reduce(Rational.add) }))
    .filter(({ coefficient }) => !Rational.isZero(coefficient));
}

/** The value of a non-zero sum in which no radical occurs. */
export const constantOf = (sum: RadicalSum): Rational | undefined =>
  sum.length === 1 && radicalsIn(sum[0]).length === 0 ? sum[0].coefficient : undefined;

/** The positive rational by which a non-zero sum has coprime integers as coefficients. */
export function contentOf(sum: RadicalSum): Rational {
  const { numerators, denominator } = Rational.commonDenominator(sum.map(({ coefficient }) => coefficient));
  return Rational.fraction(numerators.reduce(gcd, 0n), denominator);
}

/** About the number of characters that the sum takes. */
export function lengthOf(sum: RadicalSum): number {
  const { numerators, denominator } = Rational.commonDenominator(sum.map(({ coefficient }) => coefficient));
  const digits = (n: bigint): number => log2Magnitude(n) * Math.log10(2);
  return sum.reduce(
    (all, term, i) => all + digits(numerators[i]) + 3 + 3 * radicalsIn(term).length,
    digits(denominator),
  );
}

/** A quotient, with one bar. */
function divided(a: Expression, b: Expression): Expression {
  if (a.kind === 'negation') return Expression.negation(divided(a.operand, b));
  return a.kind === 'quotient'
    ? divided(a.numerator, Expression.product([a.denominator, b]))
    : Expression.quotient(a, b);
}

/** The sum over one denominator, grouped by the powers of its last radical, then of the one before, and so on. */
export function sumExpression(sum: RadicalSum, symbolOf: (radical: number) => Expression): Expression {
  function nested(terms: readonly { coefficient: bigint; exponents: readonly number[] }[], below: number): Expression {
    let last = below - 1;
    while (last >= 0 && terms.every(({ exponents }) => !exponents[last])) last--;
    if (last < 0) return Expression.integer(terms[0]?.coefficient ?? 0n);
    const groups = [...groupedBy(terms, ({ exponents }) => exponents[last] ?? 0)];
    groups.sort(([e], [f]) => Number(e < 0) - Number(f < 0) || Math.abs(e) - Math.abs(f));
    return Expression.sum(
      groups.map(([e, group]) => {
        const [factor, power] = [nested(group, last), Expression.power(symbolOf(last), Math.abs(e))];
        return e === 0 ? factor : e > 0 ? Expression.product([factor, power]) : divided(factor, power);
      }),
    );
  }
  const { numerators, denominator } = Rational.commonDenominator(sum.map(({ coefficient }) => coefficient));
  const terms = sum.map(({ exponents }, i) => ({ coefficient: numerators[i], exponents }));
  const count = terms.reduce((most, { exponents }) => Math.max(most, exponents.length), 0);
  return divided(nested(terms, count), Expression.integer(denominator));
}
