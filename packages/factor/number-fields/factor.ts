import { denseDerivative, denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd, densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { EquationOrder } from '../../fields/equation-order.ts';
import { MOST_LATTICE_DEGREE } from '../../fields/ideal-lattice.ts';
import { integralScale } from '../../fields/integral-multiple.ts';
import { factorOverIntegers } from '../integer/factor-integer.ts';
import { logarithmicDerivative, partsByResidue } from '../square-free-parts.ts';
import { liftAndRecombine } from './belabas.ts';
import { withModularGcd } from './gcd.ts';
import { throughNorm } from './norm.ts';
import { bestPrime, type OverNumberField } from './reductions.ts';

type Factors = Factorization<OverNumberField>['factors'];

/** Past this degree of the field, a norm up to that degree factors faster than the lattice is reduced. */
const [SLOW_LATTICE_DEGREE, SHORT_NORM] = [64, 400];

/** The factors of a polynomial whose irreducible ones have degrees that are multiples of `step`. */
function factorsOf(
  order: EquationOrder,
  f: OverNumberField,
  squareFree: boolean,
  step: number,
  control?: Control,
): Factors {
  const [K, n] = [order.field, f.length - 1];
  const once = (factor: OverNumberField): Factors[number] => ({ factor, multiplicity: 1 });
  if (n === 0) return [];
  const possible = DegreeSet.multiples(step, n);
  const P = n === step ? 'irreducible' : bestPrime(order.modulus, f, { squareFree, possible }, control);
  if (P === 'irreducible') return [once(densePrimitivePart(K, f))];
  if (P === 'suspect') return withMultiplicities(order, f, control);
  if (order.degree > MOST_LATTICE_DEGREE || (order.degree > SLOW_LATTICE_DEGREE && order.degree * n <= SHORT_NORM)) {
    return throughNorm(order, f, control).map(once);
  }
  const scale = Rational.embed(integralScale(order, f));
  const integral = f.map((c) => K.scale(scale, c));
  return liftAndRecombine(P, integral, control).map(once);
}

function withMultiplicities(order: EquationOrder, f: OverNumberField, control?: Control): Factors {
  const K = withModularGcd(order, control);
  const repeated = denseGcd(K, f, denseDerivative(K, f));
  if (repeated.length === 1) return factorsOf(order, f, true, 1, control);
  return partsByResidue(K, logarithmicDerivative(K, f, repeated)).flatMap(({ polynomial, multiplicity }) =>
    factorsOf(order, polynomial, true, 1, control).map(({ factor }) => ({ factor, multiplicity })),
  );
}

/**
 * The factors of a polynomial that is irreducible over Q. Its degree divides that of Q(a) times that of any factor, and
 * the modulus has a root that needs no search.
 */
function ofIrreducible(order: EquationOrder, g: Dense<bigint>, control?: Control): OverNumberField[] {
  const [K, n] = [order.field, g.length - 1];
  let f: OverNumberField = g.map((c) => K.fromInteger(c));
  const own = n === order.degree && K.isZero(denseValue(K, f, K.generator)) ? [[K.neg(K.generator), K.one]] : [];
  if (own.length > 0) f = denseQuotient(K, f, own[0]);
  const step = n / Number(gcd(BigInt(n), BigInt(order.degree)));
  return [...own, ...factorsOf(order, f, true, step, control).map(({ factor }) => factor)];
}

function ofRational(order: EquationOrder, f: OverNumberField, control?: Control): Factors {
  const { numerators } = Rational.commonDenominator(f.map(([c = Rational.zero]) => c));
  return factorOverIntegers(numerators, control).factors.flatMap((part) =>
    ofIrreducible(order, part.factor, control).map((factor) => ({ ...part, factor })),
  );
}

/** Orders lists by their lengths, then by their last entries that differ. */
const byEntries =
  <T>(compareEntries: (a: T, b: T) => number) =>
  (a: Dense<T>, b: Dense<T>): number =>
    a.reduceRight((sign, c, i) => sign || compareEntries(c, b[i]), a.length - b.length);

/** An order that does not depend on the prime that was used. */
const compare = byEntries(byEntries(Rational.compare));

/** The monic irreducible factors over Q[a]/(modulus), by degree. The modulus is monic and irreducible over Z. */
export function factorOverNumberField(
  modulus: Dense<bigint>,
  f: OverNumberField,
  control?: Control,
): Factorization<OverNumberField> {
  if (f.length === 0) throw new InvalidError('zero has no factorization');
  checkLimit('factorDegree', f.length - 1, 'the degree of the polynomial', control?.limits);
  const order = EquationOrder.of(modulus);
  const factors = f.some((c) => c.length > 1) ? factorsOf(order, f, false, 1, control) : ofRational(order, f, control);
  return { unit: f.slice(-1), factors: factors.toSorted((a, b) => compare(a.factor, b.factor)) };
}

/** The distinct monic irreducible factors of a non-zero polynomial over Q[a]/(modulus), the modulus monic over Z. */
export function numberFieldFactors(modulus: Dense<bigint>, f: OverNumberField, control?: Control): OverNumberField[] {
  return factorOverNumberField(modulus, f, control).factors.map(({ factor }) => factor);
}
