import { isSquareFree } from '../../../categories/polynomials/dense-gcd.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { RowReducer } from '../../../domains/modular/row-reducer.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { smallPrimes } from '../../../domains/numbers/primes.ts';
import { groebnerBasis } from '../../groebner/groebner-basis.ts';
import { idealDimension } from '../../groebner/staircase.ts';
import { GREATEST_SMALL_PRIME } from '../../linear/elimination.ts';
import type { Parametrization, Point, PolynomialSystem } from '../system.ts';
import { imagesInQuotient } from './images.ts';
import { candidateForms, coordinateForm, type IntegerForm } from './linear-forms.ts';
import { ModularQuotient } from './modular-quotient.ts';
import { nilpotentIn } from './nilpotents.ts';
import { parametrizeAll } from './parametrization.ts';
import { ParametrizedZeros } from './parametrized-zeros.ts';
import { exhaustsZeros } from './root-bound.ts';

/** The zeros of a system. */
export interface ZeroSet {
  readonly dimension: number;
  /** In dimension 0, each distinct zero once, in classes of conjugates over Q. */
  readonly components: readonly (readonly Point[])[];
  /** An integer d such that, at each finite place, the product over the zeros, or those of one component, of max(1, |these variables|) ≤ 1/|d|. */
  denominator(variables: readonly number[], component?: number): bigint;
  /** The parametrizations of one component by each variable, unless the values of one repeat there. */
  byVariables(component: number): Parametrization[] | undefined;
}

/** Tries forms modulo a prime. It finds one that generates the quotient, or a variable that shows a multiple zero. */
function probe(
  quotient: ModularQuotient,
  n: number,
  p: number,
  forms: Iterator<IntegerForm, never>,
): IntegerForm | number {
  const isSimple = (form: IntegerForm): boolean => isSquareFree(ZmodP(p), quotient.powers(form, p)!.minimalPolynomial);
  for (;;) {
    const form = forms.next().value;
    if (!isSimple(form)) return form.findLastIndex((_, v) => !isSimple(coordinateForm(n, v)));
    if (quotient.powers(form, p)!.variables) return form;
  }
}

/**
 * The zeros of a square system, with no Gröbner basis over Q, if they are simple modulo a prime and `isAll` proves that
 * there can be no more than that many. They then lift to as many simple zeros over Q, by Hensel's lemma.
 */
export function countedZeros(
  system: PolynomialSystem,
  isAll: (count: number) => boolean,
  control?: PolynomialControl,
): ZeroSet | undefined {
  const n = system.ring.variables.names.length;
  if (control?.representation || system.equations.length !== n) return undefined;
  return RowReducer.using(GREATEST_SMALL_PRIME, (reducer) => {
    const quotient = new ModularQuotient(reducer, system, false, control);
    const size = quotient.sizeAt(GREATEST_SMALL_PRIME);
    if (size === undefined || !isAll(size)) return undefined;
    const form = probe(quotient, n, GREATEST_SMALL_PRIME, candidateForms(n, control?.seed));
    if (typeof form === 'number') return undefined;
    const parts = parametrizeAll(system.equations, size, form, imagesInQuotient(quotient, form), control);
    return new ParametrizedZeros(system.equations, form, parts, control);
  });
}

/** The zeros, from a Gröbner basis over Q. Multiple ones are first made simple. */
export function zerosByBasis(system: PolynomialSystem, control?: PolynomialControl): ZeroSet {
  const { ring } = system;
  const n = ring.variables.names.length;
  let basis = groebnerBasis(ring, system.equations, control);
  const dimension = idealDimension(ring, basis);
  if (dimension !== 0) return { dimension, components: [], denominator: () => 1n, byVariables: () => undefined };
  for (const primes = smallPrimes(); ;) {
    const p = primes.next().value;
    const zeros = RowReducer.using(p, (reducer) => {
      const quotient = new ModularQuotient(reducer, { ring, equations: basis }, true, control);
      const size = quotient.sizeAt(p);
      if (size === undefined) return undefined;
      const form = probe(quotient, n, p, candidateForms(n, control?.seed));
      if (typeof form !== 'number') {
        const parts = parametrizeAll(system.equations, size, form, imagesInQuotient(quotient, form), control);
        return new ParametrizedZeros(system.equations, form, parts, control);
      }
      basis = groebnerBasis(
        ring,
        [...basis, nilpotentIn({ ring, equations: basis }, quotient, form, control)],
        control,
      );
      return undefined;
    });
    if (zeros) return zeros;
  }
}

/** Finds the zeros by a rational univariate representation, with no use of symmetry. */
export function zeroSet(system: PolynomialSystem, control?: PolynomialControl): ZeroSet {
  const isAll = (count: number): boolean => exhaustsZeros(system, count, control);
  return countedZeros(system, isAll, control) ?? zerosByBasis(system, control);
}
