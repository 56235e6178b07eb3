import { densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Exponents } from '../../../categories/polynomials/monomials.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { liftRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import type { Polynomial } from '../system.ts';
import type { ModularImages } from './images.ts';
import type { IntegerForm } from './linear-forms.ts';

/** The points `numerators(t) / polynomial'(t)`, at the roots t of a squarefree polynomial. */
export interface Parametrization<C = bigint> {
  readonly polynomial: Dense<C>;
  readonly numerators: readonly Dense<C>[];
}

/** Whether every point of the parametrization satisfies the equations. Variable `parameter`, if any, is t itself. */
export function satisfies(
  { polynomial, numerators }: Parametrization,
  equations: readonly Polynomial[],
  parameter: number = -1,
  control?: Control,
): boolean {
  const Zt = UnivariatePolynomial(Integer, 't');
  const [f, derivative] = [densePrimitivePart(Integer, polynomial), Zt.derivative(polynomial)];
  // Reducing by a polynomial that is not monic would cost more in height than it saves in degree.
  const mul = (a: Dense<bigint>, b: Dense<bigint>): Dense<bigint> =>
    Integer.isUnit(f.at(-1)!) ? Zt.monicDivide(Zt.mul(a, b), f).remainder : Zt.mul(a, b);
  const known = new Map<string, Dense<bigint>>();
  function monomial(exponents: Exponents): Dense<bigint> {
    let [value, key] = [Zt.one, ''];
    exponents.forEach((e, v) => {
      for (let k = 0; k < e && v !== parameter; k++) {
        key += `${v},`;
        if (!known.has(key)) known.set(key, mul(value, numerators[v]));
        value = known.get(key)!;
      }
    });
    return value;
  }
  return equations.every((equation, i) => {
    checkpoint(control, 'substituting the solutions', i, equations.length);
    const coefficients = Rational.commonDenominator(equation.map((term) => term.coefficient)).numerators;
    const byDegree: Dense<bigint>[] = [];
    equation.forEach(({ exponents }, k) => {
      const degree = exponents.reduce((sum, e, v) => (v === parameter ? sum : sum + e), 0);
      const term = Zt.mul(Zt.monomial(coefficients[k], exponents[parameter] ?? 0), monomial(exponents));
      byDegree[degree] = Zt.add(byDegree[degree] ?? Zt.zero, term);
    });
    const value = Array.from(byDegree).reduce((sum, part) => Zt.add(mul(sum, derivative), part ?? Zt.zero), Zt.zero);
    return Zt.exquo(value, f) !== undefined;
  });
}

/**
 * The rational univariate representation of at most `size` zeros, by a linear form that separates them. It is guessed
 * from its images, then proven: it gives that many distinct solutions.
 */
export function parametrize(
  equations: readonly Polynomial[],
  size: number,
  form: IntegerForm,
  images: ModularImages,
  control?: Control,
): Parametrization {
  const Zt = UnivariatePolynomial(Integer, 't');
  const parameter = form.findIndex((_, v) => form.every((c, w) => c === Number(v === w)));

  // Coefficients go from the top, where they are smallest, so that the denominator is found early.
  function coefficientsModulo(p: number): number[] | undefined {
    const image = images(p);
    const descending = (g: Dense<number>): number[] => Array.from({ length: size + 1 }, (_, k) => g[size - k] ?? 0);
    return image && [image.polynomial, ...image.numerators].flatMap(descending);
  }

  function prove(guess: readonly bigint[]): Parametrization | undefined {
    const part = (i: number): Dense<bigint> =>
      Zt.fromCoefficients(guess.slice(i * (size + 1), (i + 1) * (size + 1)).reverse());
    const [polynomial, numerators] = [part(0), form.map((_, v) => part(v + 1))];
    if (Zt.degree(polynomial) !== size || !isSquareFree(Integer, polynomial)) return undefined;
    // The form takes the value t at the point of t, so the points differ.
    const formValue = Zt.sum(numerators.map((g, v) => Zt.multiple(g, BigInt(form[v]))));
    const excess = Zt.sub(Zt.mul(Zt.variable, Zt.derivative(polynomial)), formValue);
    if (!Zt.equals(excess, Zt.multiple(polynomial, BigInt(size)))) return undefined;
    return satisfies({ polynomial, numerators }, equations, parameter, control)
      ? { polynomial, numerators }
      : undefined;
  }

  return liftRationals(coefficientsModulo, prove, control);
}
