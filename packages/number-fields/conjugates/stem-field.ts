// Between a typed polynomial, with the root x, and its integral model, with the root y = scale·x - shift.
import { denseSum } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { onRun } from '../../../domains/groups/permutation.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import type { Control } from '../../../foundation/control.ts';
import type { Cleared } from '../../fields/equation-order.ts';
import { type IntegralModel, translated } from '../../galois/numerical/integral-model.ts';
import type { RationalGaloisGroup } from '../../galois/rational-galois-group.ts';
import { numbersOf } from './conjugates.ts';
import { FieldGenerator } from './generator.ts';

/** The points of each factor of a Galois group, with its model, whose root generates the factor's field. */
export function stemFields(
  G: RationalGaloisGroup,
  control?: Control,
): { readonly start: number; readonly model: IntegralModel; readonly generator: FieldGenerator }[] {
  const { models, roots } = G.integralRoots();
  const [values, { conjugation }] = [numbersOf(roots), roots];
  let end = 0;
  return models.map((model) => {
    const start = end;
    end += model.polynomial.length - 1;
    return {
      start,
      model,
      generator: new FieldGenerator(
        values.slice(start, end),
        onRun(conjugation, start, end),
        control,
        model.polynomial,
      ),
    };
  });
}

/** A polynomial in y as one in x. */
export function inUnknown({ numerators, denominator }: Cleared, { scale, shift }: IntegralModel): Dense<Rational> {
  return fractions({ numerators: translated(numerators, -shift).map((c, k) => c * scale ** BigInt(k)), denominator });
}

/** The root x, given y as a fraction of polynomials. */
export function unknownOver(
  numerator: Dense<bigint>,
  denominator: Dense<bigint>,
  { scale, shift }: IntegralModel,
): [Dense<bigint>, Dense<bigint>] {
  return [
    denseSum(Integer, numerator, shift === 0n ? [] : denominator.map((c) => c * shift)),
    denominator.map((c) => c * scale),
  ];
}

/** The root x, given y as a polynomial. */
export function unknownFrom(y: Cleared, model: IntegralModel): Dense<Rational> {
  const [numerators, [denominator]] = unknownOver(y.numerators, [y.denominator], model);
  return fractions({ numerators, denominator });
}

/** The coefficients in lowest terms. One long gcd finds all that any numerator shares with the denominator. */
export function fractions({ numerators, denominator }: Cleared): Dense<Rational> {
  const shared = gcd(
    numerators.reduce((all, c) => (c === 0n ? all : (all * c) % denominator), 1n),
    denominator,
  );
  return numerators.map((c) => {
    const common = c === 0n ? denominator : gcd(c % shared, shared);
    return { numerator: c / common, denominator: denominator / common };
  });
}
