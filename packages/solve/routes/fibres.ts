import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import { deflate } from '../../../categories/polynomials/horner.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ballProduct, roundBalls } from '../../../domains/complex/ball-polynomials.ts';
import { type Ball, type ComplexBalls, mayBeEqual } from '../../../domains/complex/ball.ts';
import { withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import { bitLength } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { isolateRoots } from '../../complex-roots/roots.ts';
import { ballValue, enclose, ROUGH_BITS } from '../points.ts';
import { coordinateOrbits } from '../symmetry/coordinates.ts';
import { elementaryIn } from '../symmetry/invariant-equations.ts';
import type { ConjugateOrbits, InvariantSystem, Point, Polynomial, SymmetricSystem } from '../system.ts';
import type { ZeroSet } from '../zeros/zero-set.ts';
import { arrange } from './arrangement.ts';

/** A system in invariants, each of whose zeros stands for one orbit of solutions. */
export interface OrbitSpace extends InvariantSystem {
  /** A symmetric function of an orbit of coordinates, in the variables of this system. */
  express(invariant: Polynomial): Polynomial;
}

/** A bound from above on the multiplicity of z as a root of a monic polynomial. */
function multiplicityBound(B: ComplexBalls, polynomial: readonly Ball[], z: Ball): number {
  const { quotient, value } = deflate(B, polynomial, z);
  return mayBeEqual(value, B.zero) ? 1 + multiplicityBound(B, quotient, z) : 0;
}

/** The solutions above the zeros of a system in invariants (Colin, Remark 10.11). */
export function fibresOver(
  system: SymmetricSystem,
  space: OrbitSpace,
  zeros: ZeroSet,
  control?: PolynomialControl,
): ConjugateOrbits[] {
  if (zeros.dimension !== 0) return [];
  const { ring } = space;
  // For each orbit of coordinates, the polynomial that has them as its roots.
  const blocks = coordinateOrbits(system).map(({ positions, power, values }) => {
    const coefficients = new Array<Polynomial>(positions.length + 1).fill(ring.zero).with(-1, ring.one);
    elementaryIn(system, values, control).forEach((e, k) => {
      coefficients[positions.length - power * (k + 1)] = ring.multiple(space.express(e), k % 2 === 0 ? -1n : 1n);
    });
    return { positions, coefficients };
  });
  const specialise = (B: ComplexBalls, coefficients: readonly Polynomial[], zero: Point): Ball[] => {
    const values = enclose(B, zero);
    return coefficients.map((c) => ballValue(B, c, values));
  };

  /** The product of a coordinate polynomial over conjugate zeros, as a primitive integer polynomial. */
  function norm(coefficients: readonly Polynomial[], index: number): Dense<bigint> {
    const component = zeros.components[index];
    const own = Rational.commonDenominator(coefficients.flat().map((term) => term.coefficient)).denominator;
    const poles = zeros.denominator([...new Set(coefficients.flatMap(ring.variablesOf))], index);
    const denominator =
      own ** BigInt(component.length) * poles ** BigInt(Math.max(...coefficients.map(ring.totalDegree)));
    function attempt(B: ComplexBalls): bigint[] | undefined {
      const product = component.reduce((p, zero) => ballProduct(B, p, specialise(B, coefficients, zero)), [B.one]);
      return roundBalls(B, product, denominator);
    }
    return densePrimitivePart(Integer, withEnoughPrecision(bitLength(denominator) + ROUGH_BITS, attempt, control));
  }

  return zeros.components.map((component, index) => {
    const norms = blocks.map(({ coefficients }) => norm(coefficients, index));
    const candidates = norms.map((polynomial) => isolateRoots(polynomial, control));
    function orbitAbove(B: ComplexBalls, zero: Point): Point[] | undefined {
      const roots = blocks.flatMap(({ positions, coefficients }, b) => {
        const polynomial = specialise(B, coefficients, zero);
        return candidates[b]
          .map((value) => ({ value, positions, multiplicity: multiplicityBound(B, polynomial, value(B.bits)) }))
          .filter(({ multiplicity }) => multiplicity > 0);
      });
      // The bounds are the multiplicities once they add up to the degree.
      if (roots.reduce((sum, root) => sum + root.multiplicity, 0) > system.group.forms.length) return undefined;
      const values = enclose(B, zero);
      const mayFit = (x: readonly Ball[]): boolean =>
        space.invariants.every((p, i) => mayBeEqual(ballValue(B, p, x), values[i]));
      return arrange(system, B, roots, mayFit, control);
    }
    return {
      orbits: component.map((zero) => withEnoughPrecision(ROUGH_BITS, (B) => orbitAbove(B, zero), control)),
      denominators: norms.map((polynomial) => polynomial.at(-1)!),
    };
  });
}
