import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { densePrimitivePart, squareFreePart } from '../../../categories/polynomials/dense-gcd.ts';
import { deflate, polynomialWithRoots } from '../../../categories/polynomials/horner.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { roundBalls } from '../../../domains/complex/ball-polynomials.ts';
import { type Ball, centreBound, ComplexBalls, mayBeEqual } from '../../../domains/complex/ball.ts';
import { withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { FINE_BITS, ROUGH_BITS } from '../points.ts';
import type { ConjugateOrbits, Parametrization, Point, SymmetricSystem } from '../system.ts';
import { invariantValues, listInvariants, pairsBelow, type SeparatingInvariants } from './separating-invariants.ts';
import { simplifiedValue } from './simplify.ts';

/** The value of an invariant on a family, as `numerator(t) / denominator(t)`. */
export interface InvariantValue {
  readonly name: string;
  readonly minimalPolynomial: Dense<bigint>;
  readonly numerator: Dense<bigint>;
  readonly denominator: Dense<bigint>;
}

/** Orbits of solutions that are conjugate over Q: one for each root t of `polynomial`. */
export interface Family {
  readonly orbitSize: number;
  /** Irreducible over Q. */
  readonly polynomial: Dense<bigint>;
  /** t is the sum of the invariants with these weights. */
  readonly weights: readonly bigint[];
  readonly values: readonly InvariantValue[];
  readonly orbits: readonly (readonly Point[])[];
}

const combine = (B: ComplexBalls, weights: readonly bigint[], values: readonly Ball[]): Ball =>
  values.reduce((sum, value, k) => B.add(sum, B.multiple(value, weights[k])), B.zero);

/** Small weights whose sum differs on all the orbits: one invariant alone if possible. */
function separatingWeights(B: ComplexBalls, rows: readonly (readonly Ball[])[]): bigint[] | undefined {
  const pairs = pairsBelow(rows.length);
  function collisions(weights: readonly bigint[]): number {
    const sums = rows.map((values) => combine(B, weights, values));
    return pairs.filter(([i, j]) => mayBeEqual(sums[i], sums[j])).length;
  }
  let weights = rows[0].map(() => 0n);
  const alone = weights.findIndex((_, k) => collisions(weights.with(k, 1n)) === 0);
  if (alone >= 0) return weights.with(alone, 1n);
  let together = pairs;
  for (const k of weights.keys()) {
    const left = together.filter(([i, j]) => mayBeEqual(rows[i][k], rows[j][k]));
    if (left.length === together.length) continue;
    // Each pair that is already apart rules out one weight at most.
    let c = 1n;
    for (; collisions(weights.with(k, c)) > left.length; c++) if (c > pairs.length) return undefined;
    [weights, together] = [weights.with(k, c), left];
  }
  return together.length === 0 ? weights : undefined;
}

/** With no symmetry, the first variable is the parameter, and the polynomial of each is that of its parametrization. */
function parametrizedFamily(
  variables: readonly { name: string }[],
  orbits: ConjugateOrbits['orbits'],
  parametrizations: readonly Parametrization[],
): Family {
  const minimal = parametrizations.map(({ polynomial }) => densePrimitivePart(Integer, polynomial));
  const [{ polynomial, numerators }] = parametrizations;
  const values = variables.map(({ name }, v) => ({
    name,
    minimalPolynomial: minimal[v],
    ...simplifiedValue(
      minimal[0],
      minimal[v],
      v === 0 ? [[0n, 1n], [1n]] : [numerators[v], denseDerivative(Integer, polynomial)],
    ),
  }));
  return { orbitSize: 1, polynomial: minimal[0], weights: variables.map((_, v) => BigInt(v === 0)), values, orbits };
}

/**
 * The exact description of conjugate orbits. The polynomials below have rational coefficients with a known
 * denominator, so rounding their balls gives them exactly.
 */
export function describeFamily(
  system: SymmetricSystem,
  invariants: SeparatingInvariants,
  { orbits, denominators: poles, parametrizations }: ConjugateOrbits,
  control?: Control,
): Family {
  const Zt = UnivariatePolynomial(Integer, 't');
  const list = listInvariants(system, invariants);
  if (parametrizations) return parametrizedFamily(list, orbits, parametrizations);
  const rowsAt = (B: ComplexBalls): Ball[][] => orbits.map(([point]) => invariantValues(B, invariants, point));
  const weights = withEnoughPrecision(FINE_BITS, (B) => separatingWeights(B, rowsAt(B)), control);
  const involved = list.filter((_, k) => weights[k] !== 0n);
  const denominatorOf = (some: typeof list): bigint =>
    Integer.product(poles.map((d, orbit) => d ** BigInt(Math.max(0, ...some.map(({ degrees }) => degrees[orbit])))));
  const denominators = list.map((invariant) => denominatorOf([...involved, invariant]));

  function attempt(B: ComplexBalls): Family | undefined {
    const rows = rowsAt(B);
    const ts = rows.map((values) => combine(B, weights, values));
    const product = polynomialWithRoots(B, ts);
    const cleared = roundBalls(B, product, denominatorOf(involved));
    if (cleared === undefined) return undefined;
    const polynomial = densePrimitivePart(Integer, cleared);
    const cofactors = ts.map((t) => deflate(B, product, t).quotient);
    const values: InvariantValue[] = [];
    for (const [k, { name }] of list.entries()) {
      const column = rows.map((row) => row[k]);
      // Lagrange: the sum of value(t) f(T)/(T - t) is value(t) f'(t) at each root t of f.
      const sums = ts.map((_, j) =>
        column.reduce((sum, value, i) => B.add(sum, B.mul(value, cofactors[i][j])), B.zero),
      );
      const [numerator, power] = [sums, polynomialWithRoots(B, column)].map((p) => roundBalls(B, p, denominators[k]));
      if (numerator === undefined || power === undefined) return undefined;
      const minimalPolynomial = squareFreePart(Integer, power);
      const isParameter = weights.every((weight, l) => weight === BigInt(l === k));
      const fraction = [
        Zt.scale(polynomial.at(-1)!, Zt.fromCoefficients(numerator)),
        Zt.scale(denominators[k], Zt.derivative(polynomial)),
      ];
      values.push({
        name,
        minimalPolynomial,
        ...simplifiedValue(polynomial, minimalPolynomial, isParameter ? [Zt.variable, Zt.one] : fraction),
      });
    }
    return { orbitSize: orbits[0].length, polynomial, weights, values, orbits };
  }

  // The first precision is a guess at the size of the integers: their denominator, and a product of k values.
  const rough = ComplexBalls(ROUGH_BITS);
  const sizeOf = (values: readonly Ball[]): number =>
    Math.max(...[rough.one, ...values, combine(rough, weights, values)].map((z) => bitLength(centreBound(z)))) -
    rough.bits;
  const size = rowsAt(rough).reduce((sum, values) => sum + sizeOf(values) + 2, 0);
  return withEnoughPrecision(Math.max(...denominators.map(bitLength)) + size + ROUGH_BITS, attempt, control);
}
