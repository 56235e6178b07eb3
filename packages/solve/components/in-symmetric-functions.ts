import { requiring } from '../../../categories/category.ts';
import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseDivision } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { Field } from '../../../categories/rings/field.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { factorial } from '../../../domains/numbers/integer-arithmetic.ts';
import { DistributedMultivariatePolynomial } from '../../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { type CoordinateInvariants, coordinateInvariants } from '../families/separating-invariants.ts';
import { equationOrbits, lowInvariantEquations } from '../symmetry/invariant-equations.ts';
import { isFull } from '../symmetry/overgroups.ts';
import { symmetricInvariants } from '../symmetry/reflection-invariants.ts';
import type { SymmetricSystem } from '../system.ts';
import type { Embedding } from './embeddings.ts';
import type { GenericPoint } from './maximal-ideals.ts';
import { type OrbitModel, orbitOfValues } from './orbit-model.ts';

/** The roots of a polynomial: how many are zero, and the monic polynomials of the others that are at least k+1-fold. */
interface Roots<E> {
  readonly zeros: number;
  readonly strata: readonly Dense<E>[];
}

/** For a monic polynomial whose degree is below the characteristic, unless that is zero. */
function rootsOf<E>(L: ExtensionField<E>, polynomial: Dense<Dense<E>>): Roots<Dense<E>> {
  const K = requiring(L.base, Field, 'solving');
  // The field below may have a far faster gcd.
  const gcd = (f: Dense<Dense<E>>, g: Dense<Dense<E>>): Dense<Dense<E>> =>
    L.rank > 1 ? denseGcd(L, f, g) : denseGcd(K, f.map(L.trace), g.map(L.trace)).map(L.embed);
  const zeros = polynomial.findIndex((c) => !L.isZero(c));
  const strata: Dense<Dense<E>>[] = [];
  for (let f = polynomial.slice(zeros) as Dense<Dense<E>>; f.length > 1;) {
    const repeated = gcd(f, denseDerivative(L, f));
    strata.push(denseDivision(L, f, repeated).quotient);
    f = repeated;
  }
  return { zeros, strata };
}

function coordinateRoots<C>(
  { field: L, coordinates }: GenericPoint,
  { names }: CoordinateInvariants<C>,
): Roots<Dense<unknown>> {
  const signed = names.map((name, k) => (k % 2 === 0 ? L.neg(coordinates.get(name)!) : coordinates.get(name)!));
  return rootsOf(L, [...signed.reverse(), L.one]);
}

/** The number of ways to give the roots, or their square roots, to as many variables. */
function arrangementCount({ zeros, strata }: Roots<unknown>, count: number, power: number): bigint {
  const alike = strata.reduce((product, f, k) => product * BigInt(k + 1) ** BigInt(f.length - 1), factorial(zeros));
  return (factorial(count) / alike) * BigInt(power) ** BigInt(count - zeros);
}

/** For each variable of one orbit of coordinates, its value and with signs the opposite one. There is none if `V` lacks a root. */
function oneArrangement<V, C>(
  point: GenericPoint,
  block: CoordinateInvariants<C>,
  embedding: Embedding<V>,
): V[][] | undefined {
  const { field: L } = point;
  const { zeros, strata } = coordinateRoots(point, block);
  const found = Array<V[]>(zeros).fill(Array<V>(block.power).fill(embedding.image(L.zero)));
  strata.forEach((stratum, k) => {
    const f = denseDivision(L, stratum, strata[k + 1] ?? [L.one]).quotient;
    for (const root of f.length > 1 ? embedding.roots(f) : []) {
      const minusRoot = f.length > 2 ? [L.zero, L.neg(L.one)] : [f[0]];
      const values = block.power === 1 ? [root] : embedding.extend(f, root).roots([minusRoot, [], [L.one]]);
      if (values.length === block.power) found.push(...Array<V[]>(k + 1).fill(values));
    }
  });
  return found.length === block.names.length ? found : undefined;
}

/**
 * The equations in the symmetric functions of the coordinates, whose zeros are the orbits (Colin, 10.7.2). The group
 * must be a product of symmetric and hyperoctahedral groups, and the equations must become invariant in low degree.
 */
export function inSymmetricFunctions<C>(
  system: SymmetricSystem<C>,
  control?: PolynomialControl,
): OrbitModel<C> | undefined {
  const { ring: R, group } = system;
  const coordinates = coordinateInvariants(system);
  const isSmall = R.characteristic !== 0n && coordinates.some(({ positions }) => R.characteristic <= positions.length);
  const invariants = isSmall || !isFull(group, control) ? undefined : symmetricInvariants(system, control);
  if (!invariants) return undefined;
  const equations = equationOrbits(system, control).map((orbit) => lowInvariantEquations(system, orbit, control));
  if (!equations.every((own) => own !== undefined)) return undefined;
  const [names, parameters] = [coordinates.flatMap((block) => block.names), R.variables.names.slice(group.dimension)];
  const ring = DistributedMultivariatePolynomial(R.base, [...names.toReversed(), ...parameters], 'degrevlex');
  const reversed = names.map((_, v) => names.length - 1 - v);

  function orbitSize(point: GenericPoint): number {
    const counts = coordinates.map((block) =>
      arrangementCount(coordinateRoots(point, block), block.names.length, block.power),
    );
    return Number(counts.reduce((a, b) => a * b));
  }
  function solutions<V>(point: GenericPoint, embedding: Embedding<V>): V[][] {
    const values: V[] = [];
    for (const block of coordinates) {
      const arrangement = oneArrangement(point, block, embedding);
      if (!arrangement) return [];
      block.positions.slice(0, block.names.length).forEach((v, i) => {
        for (const position of block.positions) {
          const sign = group.forms[position][v];
          if (!R.base.isZero(sign)) values[position] = arrangement[i][R.base.isOne(sign) ? 0 : 1];
        }
      });
    }
    checkLimit('groupOrder', orbitSize(point), 'the number of solutions in an orbit', control?.limits);
    return orbitOfValues(group, values, Object.is).map((own) => own.slice(0, group.dimension));
  }
  return {
    ring,
    equations: equations.flat().map((p) => ring.permute(ring.fromTerms(invariants.express(p)), reversed)),
    parameters,
    eligible: names,
    generators: names,
    coordinates,
    symmetricValues: (_, point) => names.map((name) => point.coordinates.get(name)!),
    orbitOf: (_, point) => ({ size: orbitSize(point), zeros: 1 }),
    solutions,
    arrangements: () => [],
  };
}
