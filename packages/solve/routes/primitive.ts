import { type PolynomialControl, workingRing } from '../../../categories/polynomials/representation.ts';
import { binomial } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { freshStem, indexedNames } from '../../../foundation/names.ts';
import { groebnerBasis } from '../../groebner/groebner-basis.ts';
import { normalForm } from '../../groebner/normal-form.ts';
import { leftCosets } from '../../groups/cosets.ts';
import { leastPrimitiveInvariant } from '../../invariants/least-primitive.ts';
import { PrimitiveElement } from '../../invariants/primitive-element/primitive-element.ts';
import { numeratorFromTraces } from '../../invariants/primitive-element/trace-system.ts';
import { fromRootPowerSums } from '../../resultant/newton-identities.ts';
import { invariantEquations } from '../symmetry/invariant-equations.ts';
import { chainBetween, reflectionOvergroup } from '../symmetry/overgroups.ts';
import { reflectionInvariants } from '../symmetry/reflection-invariants.ts';
import {
  type Polynomial,
  type RationalGroup,
  rationalPolynomials,
  type SolutionOrbits,
  type SolvingRoute,
  type SymmetricSystem,
} from '../system.ts';
import { zeroSet } from '../zeros/zero-set.ts';
import { directRoute } from './direct.ts';
import { fibresOver, type OrbitSpace } from './fibres.ts';

/** A step down the tower of groups. It computes in the working ring. */
type Step = PrimitiveElement<unknown, Rational>;

/** A primitive invariant for each step down the groups. An equation is preferred, since it vanishes (Remark 10.7). */
function stepsDown(system: SymmetricSystem, groups: readonly RationalGroup[], control?: PolynomialControl): Step[] {
  const { ring, into } = workingRing(system.ring, control);
  const equations = system.equations.map(into);
  const n = ring.variables.names.length;
  let degree = equations.reduce((most: number, p) => Math.max(most, ring.totalDegree(p)), 0);
  const what = 'the method hironaka may do better: the size of the traces';
  const checkSize = (more: number): void => checkLimit('terms', binomial(n + degree + more, n), what, control?.limits);
  return groups.slice(1).flatMap((H, i) => {
    const L = groups[i];
    const inside = L.embed(H);
    if (L.order === H.order) return [];
    // An index past the range of doubles is past the limit all the same.
    const others = Math.min(Number(L.order / H.order), Number.MAX_SAFE_INTEGER) - 1;
    checkSize(others);
    const cosets = leftCosets(L.permutations, inside, control?.limits).slice(1);
    const isPrimitive = (p: unknown): boolean =>
      !H.moving(ring, p) && cosets.every((g) => !ring.equals(L.act(ring, g, p), p));
    const least = leastPrimitiveInvariant(ring, L, H, control);
    const theta = equations.find((p) => ring.totalDegree(p) === ring.totalDegree(least) && isPrimitive(p)) ?? least;
    degree += others * ring.totalDegree(theta);
    checkSize(0);
    return [new PrimitiveElement(ring, L, H, theta, control)];
  });
}

/** The system in θ1, θ2, … and the invariants p1, p2, … of the reflection group, with the denominators cleared. */
function inPrimitiveElements(
  system: SymmetricSystem,
  L: RationalGroup,
  steps: readonly Step[],
  control?: PolynomialControl,
): OrbitSpace {
  const invariants = reflectionInvariants({ ...system, group: L }, control);
  const { ring: X, into: inX, back: fromX } = workingRing(system.ring, control);
  const indexed = (letter: string, count: number): string[] =>
    indexedNames(freshStem(letter, X.variables.names), count);
  const ring = rationalPolynomials([...indexed('theta', steps.length), ...indexed('p', invariants.generators.length)]);
  const { ring: T, back } = workingRing(ring, control);
  const express = (p: unknown): unknown =>
    T.fromTerms(
      invariants.express(fromX(p)).map((term) => ({ ...term, exponents: [...steps.map(() => 0), ...term.exponents] })),
    );

  // On the first step the traces are rewritten before they are multiplied, which is far cheaper than after.
  const traces = (p: unknown): unknown[] => steps[0].traces(p).map(express);
  const first = steps.length === 0 ? [] : fromRootPowerSums(T, [T.zero, ...traces(steps[0].theta)]);

  /** An invariant of the group that many steps down, times the derivatives of the minimal polynomials on the way. */
  function numerator(depth: number, p: unknown): unknown {
    if (depth === 0) return express(p);
    if (depth === 1) return T.fromCoefficientsIn(numeratorFromTraces(T, first, traces(p)), 0);
    return inTheta(depth - 1, steps[depth - 1].overDerivative(p));
  }
  function inTheta(depth: number, coefficients: readonly unknown[]): unknown {
    const numerators = coefficients.map((c) => numerator(depth, c));
    return T.fromCoefficientsIn(numerators, depth);
  }
  function rewrite(p: unknown): unknown {
    const step = steps.findIndex(({ theta }) => X.equals(theta, p));
    return step >= 0 ? T.variable(step) : numerator(steps.findLastIndex(({ group }) => group.moving(X, p)) + 1, p);
  }
  return {
    ring,
    express: (p) => back(express(inX(p))),
    order: system.group.order,
    invariants: [...steps.map(({ theta }) => fromX(theta)), ...invariants.generators],
    equations: system.equations.map((p) => back(rewrite(inX(p)))),
    relations: steps.map((step, depth) =>
      back(depth === 0 ? T.fromCoefficientsIn(first, 0) : inTheta(depth, step.minimalPolynomial())),
    ),
  };
}

/** The zeros where no denominator vanishes. A new variable inverts them, which removes the false solutions. */
function regularPart(system: SymmetricSystem, space: OrbitSpace, control?: PolynomialControl): SolutionOrbits {
  const { names } = space.ring.variables;
  const last = space.relations.length - 1;
  const ring = rationalPolynomials([...names, 'z']);
  const extend = (p: Polynomial): Polynomial =>
    ring.fromTerms(p.map((term) => ({ ...term, exponents: [...term.exponents, 0] })));
  const denominator = last < 0 ? ring.one : extend(space.ring.derivative(space.relations[last], last));
  const equations = [
    ...[...space.equations, ...space.relations].map(extend),
    ring.sub(ring.mul(ring.variable('z'), denominator), ring.one),
  ];
  const zeros = zeroSet({ ring, equations }, control);
  return { dimension: zeros.dimension, families: fibresOver(system, space, zeros, control) };
}

/** The solutions where a denominator vanishes, since some θ meets a conjugate. There θ cannot tell orbits apart. */
function degeneratePart(system: SymmetricSystem, steps: readonly Step[], control?: PolynomialControl): SolutionOrbits {
  const { ring, equations } = system;
  const { ring: X, into, back } = workingRing(ring, control);
  const differences = steps.flatMap(({ theta, conjugates }) => conjugates.slice(1).map((other) => X.sub(theta, other)));
  const basis = groebnerBasis(ring, equations, control);
  const times = (product: Polynomial, p: unknown): Polynomial =>
    normalForm(ring, back(X.mul(into(product), p)), basis, control);
  const denominator = differences.reduce(times, ring.one);
  return directRoute({ ...system, equations: [...equations, denominator] }, control);
}

/**
 * Colin's Theorems 10.6 and 10.8. From a reflection group L down to the system's group there is one primitive element,
 * or one for each step through the groups that `between` lists, from the top down.
 */
export function primitiveRoute(
  between: (L: RationalGroup, G: RationalGroup, control?: PolynomialControl) => readonly RationalGroup[] = () => [],
): SolvingRoute {
  return (given, control) => {
    const { group } = given;
    const system = { ...given, equations: invariantEquations(given, control) };
    const L = reflectionOvergroup(group, control) ?? group;
    const steps = stepsDown(system, [L, ...between(L, group, control), group], control);
    const space = inPrimitiveElements(system, L, steps, control);
    const parts = [
      regularPart(system, space, control),
      ...(steps.length > 0 ? [degeneratePart(given, steps, control)] : []),
    ];
    const dimension = Math.max(...parts.map((part) => part.dimension));
    // Cleared of denominators, the rewritten system has false solutions, so it is not handed on.
    return { dimension, families: dimension === 0 ? parts.flatMap((part) => part.families) : [] };
  };
}

/** The primitive route along a chain of groups that cannot be refined. */
export function towerRoute(system: SymmetricSystem, control?: PolynomialControl): SolutionOrbits {
  return primitiveRoute(chainBetween)(system, control);
}
