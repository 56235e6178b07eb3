import { densePrimitivePart, isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { liftRationals } from '../../../domains/numbers/rational-reconstruction.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { factorOverIntegers } from '../../factor/integer/factor-integer.ts';
import type { Parametrization, Polynomial } from '../system.ts';
import { imagesAtFactor, type ModularImages } from './images.ts';
import type { IntegerForm } from './linear-forms.ts';
import { satisfies } from './substitution.ts';

/** Guesses a parametrization of `size` distinct points by a form, from its images, until `accept` makes something of it. */
function lift<T>(
  size: number,
  form: IntegerForm,
  images: ModularImages,
  accept: (guess: Parametrization) => T | undefined,
  control?: Control,
): T {
  const Zt = UnivariatePolynomial(Integer, 't');
  // Coefficients go from the top, where they are smallest, so that the denominator is found early.
  function coefficientsModulo(p: number): number[] | undefined {
    const image = images(p);
    if (!image) return undefined;
    const coefficients: number[] = [];
    for (const g of [image.polynomial, ...image.numerators])
      for (let k = size; k >= 0; k--) coefficients.push(g[k] ?? 0);
    return coefficients;
  }
  function prove(guess: readonly bigint[]): T | undefined {
    const part = (i: number): Dense<bigint> =>
      Zt.fromCoefficients(guess.slice(i * (size + 1), (i + 1) * (size + 1)).reverse());
    const [polynomial, numerators] = [part(0), form.map((_, v) => part(v + 1))];
    if (Zt.degree(polynomial) !== size || numerators.some((g) => g.length > size)) return undefined;
    // The form takes the value t at the point of t, so the points differ.
    const formValue = Zt.sum(numerators.map((g, v) => Zt.multiple(g, BigInt(form[v]))));
    const excess = Zt.sub(Zt.mul(Zt.variable, Zt.derivative(polynomial)), formValue);
    const isSound = Zt.equals(excess, Zt.multiple(polynomial, BigInt(size))) && isSquareFree(Integer, polynomial);
    return isSound ? accept({ polynomial, numerators }) : undefined;
  }
  return liftRationals(coefficientsModulo, prove, control);
}

/** The variable that a form is, or -1. */
const variableOf = (form: IntegerForm): number => form.findIndex((_, v) => form.every((c, w) => c === Number(v === w)));

/**
 * The rational univariate representation of `size` conjugate zeros, by a linear form that separates them. It is guessed
 * from its images, then proven: it gives that many distinct solutions.
 */
export function parametrize(
  equations: readonly Polynomial[],
  size: number,
  form: IntegerForm,
  images: ModularImages,
  isRight: (guess: Parametrization) => boolean,
  control?: Control,
): Parametrization {
  const accept = (guess: Parametrization): Parametrization | undefined =>
    satisfies(guess, equations, variableOf(form), control) && isRight(guess) ? guess : undefined;
  return lift(size, form, images, accept, control);
}

/** The same points at the roots of a factor alone, in shorter numbers. */
function restricted(
  whole: Parametrization,
  factor: Dense<bigint>,
  form: IntegerForm,
  control?: Control,
): Parametrization {
  const Zt = UnivariatePolynomial(Integer, 't');
  const cofactor = Zt.div(whole.polynomial, factor);
  function accept(part: Parametrization): Parametrization | undefined {
    if (!Zt.equals(densePrimitivePart(Integer, part.polynomial), factor)) return undefined;
    const content = part.polynomial.at(-1)! / factor.at(-1)!;
    // Near a root of the factor, numerator over polynomial has a simple pole whose residue is the coordinate.
    const agrees = (g: Dense<bigint>, v: number): boolean =>
      Zt.exquo(Zt.sub(Zt.scale(content, whole.numerators[v]), Zt.mul(g, cofactor)), factor) !== undefined;
    return part.numerators.every(agrees) ? part : undefined;
  }
  return lift(factor.length - 1, form, imagesAtFactor(whole, factor), accept, control);
}

/** The same for all `size` zeros of a system, as one representation for each class of conjugates. */
export function parametrizeAll(
  equations: readonly Polynomial[],
  size: number,
  form: IntegerForm,
  images: ModularImages,
  control?: Control,
): Parametrization[] {
  function accept(whole: Parametrization): Parametrization[] | undefined {
    const { factors } = factorOverIntegers(whole.polynomial, control);
    const parts =
      factors.length === 1 ? [whole] : factors.map(({ factor }) => restricted(whole, factor, form, control));
    return parts.every((part) => satisfies(part, equations, variableOf(form), control)) ? parts : undefined;
  }
  return lift(size, form, images, accept, control);
}
