import { polynomialWithRoots } from '../../../categories/polynomials/horner.ts';
import { type Ball, ComplexBalls, mayBeEqual } from '../../../domains/complex/ball.ts';
import { withEnoughPrecision } from '../../../domains/complex/complex-number.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import { monomialsOfDegree } from '../../../domains/symmetric/weighted-monomials.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { freshStem } from '../../../foundation/names.ts';
import { ballValue, enclose, FINE_BITS, locator, ROUGH_BITS } from '../points.ts';
import { type CoordinateOrbit, coordinateOrbits } from '../symmetry/coordinates.ts';
import { imagesOf, polynomialKey } from '../symmetry/invariant-equations.ts';
import type { Point, Polynomial, SymmetricSystem } from '../system.ts';

/** The elementary symmetric polynomials in the images of a variable, or in their squares when `power` is 2. */
export interface CoordinateInvariants<C = Rational> extends CoordinateOrbit<C> {
  readonly names: readonly string[];
}

/** Invariants whose values tell all orbits of solutions apart. */
export interface SeparatingInvariants<C = Rational> {
  /** They give the coordinates up to order. A variable that the group fixes stands for itself. */
  readonly coordinates: readonly CoordinateInvariants<C>[];
  /** Orbit sums of monomials, which settle the order where several orbits have the same coordinates. */
  readonly arrangements: readonly { readonly name: string; readonly polynomial: Polynomial<C> }[];
}

/** Each invariant's name, and a bound on its degree in each orbit of coordinates, in the order of `invariantValues`. */
export function listInvariants(
  { ring }: SymmetricSystem,
  { coordinates, arrangements }: SeparatingInvariants,
): { name: string; degrees: number[] }[] {
  return [
    ...coordinates.flatMap(({ names, power }, own) =>
      names.map((name, k) => ({ name, degrees: coordinates.map((_, orbit) => (orbit === own ? power * (k + 1) : 0)) })),
    ),
    ...arrangements.map(({ name, polynomial }) => ({
      name,
      degrees: coordinates.map(() => ring.totalDegree(polynomial)),
    })),
  ];
}

/** Balls around the values of the invariants at a point: those of the coordinates first, orbit by orbit. */
export function invariantValues(
  B: ComplexBalls,
  { coordinates, arrangements }: SeparatingInvariants,
  point: Point,
): Ball[] {
  const x = enclose(B, point);
  const negated = ({ values }: CoordinateInvariants): Ball[] => values.map((p) => B.sub(B.zero, ballValue(B, p, x)));
  const elementary = (orbit: CoordinateInvariants): Ball[] => polynomialWithRoots(B, negated(orbit)).reverse().slice(1);
  return [...coordinates.flatMap(elementary), ...arrangements.map(({ polynomial }) => ballValue(B, polynomial, x))];
}

/** The pairs i < j < count. */
export function pairsBelow(count: number): (readonly [number, number])[] {
  return Array.from({ length: count }, (_, j) => Array.from({ length: j }, (_, i) => [i, j] as const)).flat();
}

/** The sums over the orbits of the monomials of one degree. */
export function* orbitSums<C>(system: SymmetricSystem<C>, degree: number, control?: Control): Generator<Polynomial<C>> {
  const { ring, group } = system;
  const met = new Set<string>();
  for (const exponents of monomialsOfDegree(degree, Array<number>(group.dimension).fill(1))) {
    const monomial = ring.monomial(
      ring.base.one,
      ring.exponents.zero.map((_, v) => exponents[v] ?? 0),
    );
    if (met.has(polynomialKey(ring, monomial))) continue;
    const images = imagesOf(system, monomial, control);
    for (const image of images) met.add(polynomialKey(ring, image));
    yield ring.sum(images);
  }
}

/** The orbits of coordinates, with names for their symmetric functions. */
export function coordinateInvariants<C>(system: SymmetricSystem<C>): CoordinateInvariants<C>[] {
  const { names } = system.ring.variables;
  const stem = freshStem('e', [...names, ...system.ring.base.symbols().keys()]);
  let count = 0;
  return coordinateOrbits(system).map(({ positions, power, values }) => ({
    names: positions.length === 1 ? [names[positions[0]]] : values.map(() => `${stem}${++count}`),
    positions,
    power,
    values,
  }));
}

/** A precision that tells the first point of each orbit from all the other points. */
function partingBits(orbits: readonly (readonly Point[])[], control?: Control): number {
  function attempt(B: ComplexBalls): number | undefined {
    const locate = locator(B, orbits.flat());
    return orbits.every(([point]) => locate(enclose(B, point)) !== undefined) ? B.bits : undefined;
  }
  return withEnoughPrecision(FINE_BITS, attempt, control);
}

/** Adds orbit sums by increasing degree, each only if it parts two of these orbits. */
export function separatingInvariants(
  system: SymmetricSystem,
  orbits: readonly (readonly Point[])[],
  control?: Control,
): SeparatingInvariants {
  const { ring } = system;
  const stem = freshStem('u', ring.variables.names);
  const arrangements: { name: string; polynomial: Polynomial }[] = [];
  const invariants = { coordinates: coordinateInvariants(system), arrangements };
  const points = orbits.map(([point]) => point);
  let together = system.group.order > 1n ? pairsBelow(points.length) : [];
  function stillTogether(valuesAt: (point: Point) => Ball[]): typeof together {
    const known: Ball[][] = [];
    const at = (i: number): Ball[] => (known[i] ??= valuesAt(points[i]));
    return together.filter(([i, j]) => at(i).every((value, k) => mayBeEqual(value, at(j)[k])));
  }
  function keepAlike(B: ComplexBalls): void {
    together = stillTogether((point) => invariantValues(B, invariants, point));
  }
  keepAlike(ComplexBalls(FINE_BITS));
  const close = [...new Set(together.flat())].map((i) => orbits[i]);
  const bits = partingBits(close, control);
  // Values that are close part as the precision grows, and orbits with the same coordinates as the degree does.
  for (let degree = 1; together.length > 0; degree++) {
    checkpoint(control, 'separating the orbits', degree);
    const B = ComplexBalls(bits + ROUGH_BITS * degree);
    keepAlike(B);
    for (const polynomial of orbitSums(system, degree, control)) {
      if (together.length === 0) break;
      const left = stillTogether((point) => [ballValue(B, polynomial, enclose(B, point))]);
      if (left.length < together.length) arrangements.push({ name: `${stem}${arrangements.length + 1}`, polynomial });
      together = left;
    }
  }
  return invariants;
}
