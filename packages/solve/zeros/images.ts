import { denseDerivative, denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, productModulo } from '../../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import type { StaircaseAlgebra } from '../../groebner/staircase-algebra.ts';
import { fromRootPowerSums } from '../../resultant/newton-identities.ts';
import type { Polynomial, PolynomialSystem } from '../system.ts';
import { krylovPowers, reductionsOf } from './krylov.ts';
import type { IntegerForm } from './linear-forms.ts';
import type { Parametrization } from './parametrization.ts';

/** A parametrization modulo each prime, with a monic polynomial. An unlucky prime has none. */
export type ModularImages = (p: number) => Parametrization<number> | undefined;

/** By linear algebra in the quotient: each variable is a polynomial in the form. */
export function imagesInAlgebra(
  { ring }: PolynomialSystem,
  algebra: StaircaseAlgebra<Polynomial, Rational>,
  form: IntegerForm,
): ModularImages {
  const size = algebra.monomials.length;
  const variables = form.map((_, v) => ring.variable(v));
  const t = ring.sum(variables.map((x, v) => ring.multiple(x, BigInt(form[v]))));
  const rowsModulo = reductionsOf([...algebra.multiplication(t), ...algebra.coordinates(variables)]);
  return (p) => {
    const rows = rowsModulo(p);
    const powers = rows && krylovPowers(rows.slice(0, size), p);
    if (rows === undefined || powers?.minimalPolynomial.length !== size + 1) return undefined;
    const [K, f] = [ZmodP(p), powers.minimalPolynomial];
    const derivative = denseDerivative(K, f);
    const numerators = rows.slice(size).map((x) => productModulo(K, trimmed(K, powers.express(x)), derivative, f));
    return { polynomial: f, numerators };
  };
}

/**
 * From a parametrization by another form, in quadratic time (Rouillier's formulas). For y the new form, the series
 * of the traces of x y^k in 1/T is the numerator of x over the polynomial of y.
 */
export function imagesFrom(known: Parametrization, form: IntegerForm): ModularImages {
  const size = known.polynomial.length - 1;
  return (p) => {
    const [K, P] = [ZmodP(p), new ResiduePolynomials(p)];
    const [f, ...numerators] = [known.polynomial, ...known.numerators].map((g) => P.reduce(g));
    const derivative = denseDerivative(K, f);
    const inverse = f.length === size + 1 ? P.inverseModulo(derivative, f) : [];
    if (inverse.length === 0) return undefined;
    const terms = numerators.map((g, v) => g.map((c) => K.multiple(c, BigInt(form[v]))));
    const y = productModulo(
      K,
      terms.reduce((a, b) => denseSum(K, a, b), [] as Dense<number>),
      inverse,
      f,
    );
    const powers: Dense<number>[] = [[1]];
    while (powers.length <= size) powers.push(productModulo(K, powers.at(-1)!, y, f));

    // Likewise g/f is the series of the traces of x t^i, which make the trace a linear form on the powers of y.
    const shift = [...Array<number>(size).fill(0), 1];
    function traces(g: Dense<number>): number[] {
      const series = denseQuotient(K, denseProduct(K, g, shift), f);
      const linearForm = Array.from({ length: size }, (_, i) => series[size - 1 - i] ?? 0);
      return powers.map((power) => K.dot(power, linearForm));
    }
    const polynomial = fromRootPowerSums(K, traces(derivative));
    const numerator = (g: Dense<number>): Dense<number> =>
      denseProduct(K, trimmed(K, traces(g).reverse()), polynomial).slice(size + 1);
    return { polynomial, numerators: numerators.map(numerator) };
  };
}
