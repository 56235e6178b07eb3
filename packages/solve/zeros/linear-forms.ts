import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { staircaseAlgebra } from '../../groebner/staircase-algebra.ts';
import { sparseRow } from '../../linear/rows.ts';
import type { PolynomialSystem } from '../system.ts';
import { krylovPowers, type Powers } from './krylov.ts';

/** The integer coefficients of a linear form. */
export type IntegerForm = readonly number[];

/** Variable `v` of `n`, as a linear form. */
export const coordinateForm = (n: number, v: number): IntegerForm => Array.from({ length: n }, (_, w) => +(w === v));

/** The powers of any linear form, in the quotient by a Gröbner basis, modulo the next prime that it survives. */
export function modularProbe(
  { ring, equations: basis }: PolynomialSystem,
  primes: Iterator<number, never>,
  control?: PolynomialControl,
): (form: IntegerForm) => Powers {
  const denominators = basis.flat().map(({ coefficient }) => coefficient.denominator);
  let p = primes.next().value;
  while (residuesOf(denominators, p).includes(0)) p = primes.next().value;
  const K = ZmodP(p);
  const R = DistributedMultivariatePolynomial(K, ring.variables.names, 'degrevlex');
  const residue = ({ numerator, denominator }: Rational): number =>
    K.div(K.fromInteger(numerator), K.fromInteger(denominator));
  const images = basis.map((g) => R.fromTerms(g.map((term) => ({ ...term, coefficient: residue(term.coefficient) }))));
  const algebra = staircaseAlgebra(R, images, control);
  return (form) => {
    const t = R.sum(form.map((c, v) => R.multiple(R.variable(v), BigInt(c))));
    const rows = algebra.multiplication(t).map((vector) => sparseRow(vector, K.isZero));
    return krylovPowers(rows, p);
  };
}

/** A random form in this range fails to separate two zeros with negligible probability. */
const WIDEST_RANGE = 2 ** 20;

/** The last variable, then random forms whose coefficients grow slowly, since small ones keep the heights down. */
export function* candidateForms(n: number, seed?: number): Generator<IntegerForm, never> {
  const random = seededRandom(seed);
  yield coordinateForm(n, n - 1);
  for (let range = n + 1; ; range = Math.min(WIDEST_RANGE, Math.ceil(1.5 * range))) {
    yield Array.from({ length: n }, () => random.below(2 * range + 1) - range);
  }
}
