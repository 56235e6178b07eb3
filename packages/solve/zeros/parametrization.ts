import { checkpoint, type Control } from '../../../categories/foundation/control.ts';
import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Exponents } from '../../../categories/polynomials/monomials.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { ZmodP } from '../../../domains/numbers/zmodp.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { QuotientAlgebra } from '../../groebner/quotient-algebra.ts';
import type { Polynomial, PolynomialSystem } from '../system.ts';
import { powersOf, reductionsOf } from './krylov.ts';
import type { LinearForm } from './linear-forms.ts';
import { liftRationals } from '../../linear/rational-lifting.ts';

/** The points `numerators(t) / polynomial'(t)`, at the roots t of a squarefree integer polynomial. */
export interface Parametrization {
  readonly polynomial: Dense<bigint>;
  readonly numerators: readonly Dense<bigint>[];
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
        if (!known.has((key += `${v},`))) known.set(key, mul(value, numerators[v]));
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
 * The rational univariate representation of a reduced algebra, by a linear form that separates its points. It is
 * guessed from primes, then proven: it gives distinct solutions, as many as the dimension of the algebra allows.
 */
export function parametrize(
  { ring, equations }: PolynomialSystem,
  algebra: QuotientAlgebra<Polynomial, Rational>,
  form: LinearForm,
  control?: Control,
): Parametrization {
  const size = algebra.monomials.length;
  const variables = form.map((_, v) => ring.variable(v));
  const t = ring.sum(variables.map((x, v) => ring.multiple(x, BigInt(form[v]))));
  const rowsModulo = reductionsOf([...algebra.multiplication(t), ...algebra.coordinates(variables)]);

  // Coefficients go from the top, where they are smallest, so that the denominator is found early.
  function image(p: number): number[] | undefined {
    const rows = rowsModulo(p);
    const powers = rows && powersOf(rows.slice(0, size), p);
    if (rows === undefined || powers?.minimalPolynomial.length !== size + 1) return undefined;
    const [U, f] = [UnivariatePolynomial(ZmodP(p), 't'), powers.minimalPolynomial];
    const numerators = rows.slice(size).flatMap((x) => {
      const { remainder } = U.monicDivide(U.mul(U.fromCoefficients(powers.express(x)), U.derivative(f)), f);
      return Array.from({ length: size }, (_, k) => U.coefficient(remainder, size - 1 - k));
    });
    return [...f.toReversed(), ...numerators];
  }

  function prove(guess: readonly bigint[]): Parametrization | undefined {
    const Zt = UnivariatePolynomial(Integer, 't');
    const slice = (from: number, length: number): Dense<bigint> =>
      Zt.fromCoefficients(guess.slice(from, from + length).reverse());
    const [polynomial, numerators] = [slice(0, size + 1), form.map((_, v) => slice((v + 1) * size + 1, size))];
    const derivative = Zt.derivative(polynomial);
    if (Zt.degree(polynomial) !== size || Zt.degree(Zt.gcd(polynomial, derivative)) > 0) return undefined;
    // The form takes the value t at the point of t, so the points differ.
    const formValue = Zt.sum(numerators.map((g, v) => Zt.multiple(g, BigInt(form[v]))));
    if (!Zt.isZero(Zt.pseudoRemainder(Zt.sub(Zt.mul(Zt.variable, derivative), formValue), polynomial)))
      return undefined;
    const parameter = variables.findIndex((x) => ring.equals(x, t));
    return satisfies({ polynomial, numerators }, equations, parameter, control)
      ? { polynomial, numerators }
      : undefined;
  }

  return liftRationals(image, prove, control);
}
