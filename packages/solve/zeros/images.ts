import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { StaircaseAlgebra } from '../../groebner/staircase-algebra.ts';
import { fromRootPowerSums } from '../../resultant/newton-identities.ts';
import type { Polynomial, PolynomialSystem } from '../system.ts';
import { krylovPowers, reductionsOf } from './krylov.ts';
import type { LinearForm } from './linear-forms.ts';
import type { Parametrization } from './parametrization.ts';

/** A parametrization modulo each prime, with a monic polynomial. An unlucky prime has none. */
export type Images = (p: number) => Parametrization<number> | undefined;

/** By linear algebra in the quotient: each variable is a polynomial in the form. */
export function imagesInAlgebra(
  { ring }: PolynomialSystem,
  algebra: StaircaseAlgebra<Polynomial, Rational>,
  form: LinearForm,
): Images {
  const size = algebra.monomials.length;
  const variables = form.map((_, v) => ring.variable(v));
  const t = ring.sum(variables.map((x, v) => ring.multiple(x, BigInt(form[v]))));
  const rowsModulo = reductionsOf([...algebra.multiplication(t), ...algebra.coordinates(variables)]);
  return (p) => {
    const rows = rowsModulo(p);
    const powers = rows && krylovPowers(rows.slice(0, size), p);
    if (rows === undefined || powers?.minimalPolynomial.length !== size + 1) return undefined;
    const [U, f] = [UnivariatePolynomial(ZmodP(p), 't'), powers.minimalPolynomial];
    const numerators = rows
      .slice(size)
      .map((x) => U.rem(U.mul(U.fromCoefficients(powers.express(x)), U.derivative(f)), f));
    return { polynomial: f, numerators };
  };
}

/**
 * From a parametrization by another form, in quadratic time (Rouillier's formulas). For y the new form, the series
 * of the traces of x y^k in 1/T is the numerator of x over the polynomial of y.
 */
export function imagesFrom(known: Parametrization, form: LinearForm): Images {
  const size = known.polynomial.length - 1;
  return (p) => {
    const K = ZmodP(p);
    const U = UnivariatePolynomial(K, 't');
    const [f, ...numerators] = [known.polynomial, ...known.numerators].map((g) => U.fromCoefficients(residuesOf(g, p)));
    const inverse = U.degree(f) === size ? new ResiduePolynomials(p).inverseModulo(U.derivative(f), f) : U.zero;
    if (U.isZero(inverse)) return undefined;
    const y = U.rem(U.mul(U.sum(numerators.map((g, v) => U.multiple(g, BigInt(form[v])))), inverse), f);
    const powers = [U.one];
    while (powers.length <= size) powers.push(U.rem(U.mul(powers.at(-1)!, y), f));

    // Likewise g/f is the series of the traces of x t^i, which make the trace a linear form on the powers of y.
    const shift = U.monomial(1, size);
    function traces(g: Dense<number>): number[] {
      const series = U.quo(U.mul(g, shift), f);
      const linearForm = Array.from({ length: size }, (_, i) => U.coefficient(series, size - 1 - i));
      return powers.map((power) => K.dot(power, linearForm));
    }
    const polynomial = fromRootPowerSums(K, traces(U.derivative(f)));
    const numerator = (g: Dense<number>): Dense<number> =>
      U.mul(U.fromCoefficients(traces(g).reverse()), polynomial).slice(size + 1);
    return { polynomial, numerators: numerators.map(numerator) };
  };
}
