import { factorInteger } from '../../domains/numbers/integer-factorization.ts';
import type { Rational } from '../../domains/numbers/rational.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { printable } from '../jobs/answer.ts';
import type { FactorAnswer } from './answer.ts';

/** The answer for a constant over Q. It prints as a product of primes, and `unit` is still the whole number. */
export function withPrimes({ unit, factors }: FactorAnswer, { numerator, denominator }: Rational): FactorAnswer {
  const [above, below] = [factorInteger(numerator), factorInteger(denominator)];
  const [top, bottom] = [above, below].map(({ unit: sign, factors: powers }) =>
    Expression.product([
      Expression.integer(sign),
      ...powers.map(({ factor, multiplicity }) => Expression.power(Expression.integer(factor), multiplicity)),
    ]),
  );
  const primes = [above, below].flatMap(({ factors: powers }, i) =>
    powers.map(({ factor, multiplicity }) => ({
      prime: `${factor}`,
      exponent: i === 0 ? multiplicity : -multiplicity,
    })),
  );
  const [fields, shown] = [{ unit, factors, primes }, Expression.quotient(top, bottom)];
  return printable(
    { ...fields },
    { toString: () => toText(shown), toLatex: () => toLatex(shown), toJSON: () => fields },
  );
}
