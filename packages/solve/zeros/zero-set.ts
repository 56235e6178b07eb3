import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { groebnerBasis } from '../../groebner/groebner-basis.ts';
import { staircaseAlgebra, type StaircaseAlgebra } from '../../groebner/staircase-algebra.ts';
import { idealDimension } from '../../groebner/staircase.ts';
import type { Point, Polynomial, PolynomialSystem } from '../system.ts';
import { componentsOf } from './components.ts';
import { imagesFrom, imagesInAlgebra } from './images.ts';
import { candidateForms, coordinateForm, type IntegerForm, modularProbe } from './linear-forms.ts';
import { nilpotentIn } from './nilpotents.ts';
import { type Parametrization, parametrize } from './parametrization.ts';

/** The zeros of a system. */
export interface ZeroSet {
  readonly dimension: number;
  /** In dimension 0, each distinct zero once, in classes of conjugates over Q. */
  readonly components: readonly (readonly Point[])[];
  /** An integer d such that, at each finite place, the product over the zeros of max(1, |these variables|) ≤ 1/|d|. */
  denominator(variables: readonly number[]): bigint;
}

/** A radical ideal of dimension 0, with a linear form that takes distinct values at its zeros. */
interface Separated {
  readonly algebra: StaircaseAlgebra<Polynomial, Rational>;
  readonly form: IntegerForm;
  /** A yes is certain, and a no is likely. */
  separates(form: IntegerForm): boolean;
}

/** Tries forms modulo primes. One with a repeated eigenvalue betrays multiple zeros, which are then made simple. */
function separatedRadical({ ring, equations: basis }: PolynomialSystem, control?: PolynomialControl): Separated {
  const { names } = ring.variables;
  const [primes, forms] = [smallPrimes(), candidateForms(names.length, control?.seed)];
  for (let form = forms.next().value; ;) {
    const algebra = staircaseAlgebra(ring, basis, control);
    const size = algebra.monomials.length;
    checkLimit('zeros', size, 'the number of zeros, with multiplicities,', control?.limits);
    const probe = modularProbe({ ring, equations: basis }, primes, control);
    const { isSquarefree, minimalPolynomial } = probe(form);
    if (isSquarefree && minimalPolynomial.length > size) {
      return { algebra, form, separates: (other) => probe(other).minimalPolynomial.length > size };
    }
    const v = isSquarefree ? -1 : names.findLastIndex((_, w) => !probe(coordinateForm(names.length, w)).isSquarefree);
    if (v < 0) form = forms.next().value;
    else basis = groebnerBasis(ring, [...basis, nilpotentIn({ ring, equations: basis }, v, control)], control);
  }
}

/** Finds the zeros by a Gröbner basis and a rational univariate representation, with no use of symmetry. */
export function zeroSet(system: PolynomialSystem, control?: PolynomialControl): ZeroSet {
  const { ring } = system;
  const basis = groebnerBasis(ring, system.equations, control);
  const dimension = idealDimension(ring, basis);
  if (dimension !== 0) return { dimension, components: [], denominator: () => 1n };
  const { algebra, form, separates } = separatedRadical({ ring, equations: basis }, control);
  const size = algebra.monomials.length;
  const parametrization = parametrize(system.equations, size, form, imagesInAlgebra(system, algebra, form), control);

  // By Gauss's lemma, the leading coefficient of a form's primitive polynomial is the bound for that form.
  const leadOf = ({ polynomial }: Parametrization): bigint => densePrimitivePart(Integer, polynomial).at(-1)!;
  const boundFor = (other: IntegerForm): bigint =>
    leadOf(
      other.join() === form.join()
        ? parametrization
        : parametrize(system.equations, size, other, imagesFrom(parametrization, other), control),
    );
  function denominatorOf(v: number): bigint {
    if (separates(coordinateForm(form.length, v))) return boundFor(coordinateForm(form.length, v));
    // An equation in this variable alone bounds each zero by itself, which is free and often less than what follows.
    const own = basis.find((g) => g.every(({ exponents }) => exponents.every((e, w) => e === 0 || w === v)));
    const lead = own && Rational.commonDenominator(own.map(({ coefficient }) => coefficient)).numerators[0];
    if (lead && size * log2Magnitude(lead) <= 2 * log2Magnitude(boundFor(form))) return lead ** BigInt(size);
    // Otherwise c times the variable is the difference of two forms that separate.
    for (let c = 1; ; c = c > 0 ? -c : 1 - c) {
      const other = form.with(v, form[v] + c);
      if (separates(other)) return boundFor(form) * boundFor(other) * BigInt(Math.abs(c)) ** BigInt(size);
    }
  }
  const isIntegral = basis.flat().every(({ coefficient }) => coefficient.denominator === 1n);
  const denominators: bigint[] = [];
  return {
    dimension,
    components: componentsOf(parametrization, control),
    denominator: (variables) =>
      isIntegral ? 1n : Integer.product(variables.map((v) => (denominators[v] ??= denominatorOf(v)))),
  };
}
