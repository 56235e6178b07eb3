import type { Dense } from '../../../categories/rings/capabilities.ts';
import { FiniteField } from '../../../domains/extensions/finite-field.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { factorInteger } from '../../../domains/numbers/integer-factorization.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { specialLinearOrder } from './simple-groups.ts';

/** A group of the family of GL(d,q). */
export interface LinearKind {
  /** Whether it acts on the nonzero vectors, on the lines through 0, or with the translations on all vectors. */
  readonly space: 'linear' | 'projective' | 'affine';
  /** Whether every determinant is 1. */
  readonly special: boolean;
  /** Whether it holds the automorphisms of the field. */
  readonly semilinear: boolean;
}

/** The number of points on which `linearGroup` acts. */
export function linearDegree({ space }: LinearKind, d: number, q: number): number {
  return space === 'affine' ? q ** d : (q ** d - 1) / (space === 'linear' ? 1 : q - 1);
}

/** The group of a kind in dimension d over the field of q elements. A projective one needs d > 1. */
export function linearGroup({ space, special, semilinear }: LinearKind, d: number, q: number): PermutationGroup {
  const size = BigInt(q);
  const [{ factor: p, multiplicity: k }, ...others] = factorInteger(size).factors;
  if (others.length > 0) throw new InvalidError(`no field has ${q} elements, since that is not a prime power`);
  const K = FiniteField(ZmodP(Number(p)), k);
  type Vector = readonly Dense<number>[];
  const elements = identity(q).map((i) => K.elementAt(BigInt(i)));
  const primes = factorInteger(size - 1n).factors;
  const root = elements.find(
    (a) => !K.isZero(a) && primes.every(({ factor }) => !K.isOne(K.pow(a, (size - 1n) / factor))),
  )!;

  // A transvection, a signed cycle of the coordinates and a diagonal matrix generate SL(d,q).
  const maps: ((v: Vector) => Vector)[] = [];
  if (d > 1) {
    maps.push(([x, y, ...rest]) => [K.add(x, y), y, ...rest]);
    maps.push(([x, ...rest]) => [...rest, d % 2 === 0 ? K.neg(x) : x]);
    maps.push(([x, y, ...rest]) => [K.mul(root, x), K.mul(K.inverse(root), y), ...rest]);
  }
  if (!special) maps.push(([x, ...rest]) => [K.mul(root, x), ...rest]);
  if (semilinear) maps.push((v) => v.map(K.frobenius));
  // With no other map to spread it, one translation is not enough.
  const shifts = space !== 'affine' ? 0 : d === 1 && special ? k : 1;
  for (let i = 0; i < shifts; i++) maps.push(([x, ...rest]) => [K.add(x, K.pow(root, BigInt(i))), ...rest]);

  const scaled = (v: Vector): Vector => {
    const unit = K.inverse(v.find((x) => !K.isZero(x))!);
    return v.map((x) => K.mul(unit, x));
  };
  const key = (v: Vector): string => v.map(K.indexOf).join();
  const vectors = (length: number): Vector[] =>
    identity(q ** length).map((n) => identity(length).map((i) => elements[Math.floor(n / q ** i) % q]));
  const points: Vector[] =
    space === 'projective'
      ? identity(d).flatMap((zeros) =>
          vectors(d - 1 - zeros).map((v) => [...identity(zeros).map(() => K.zero), K.one, ...v]),
        )
      : vectors(d).filter((v) => space === 'affine' || !v.every(K.isZero));
  const numbers = new Map(points.map((v, i) => [key(v), i]));
  const generators = maps.map((map) =>
    points.map((v) => numbers.get(key(space === 'projective' ? scaled(map(v)) : map(v)))!),
  );

  const matrices = specialLinearOrder(d, size) * (special ? 1n : size - 1n) * BigInt(semilinear ? k : 1);
  const scalars = space !== 'projective' ? 1n : special ? gcd(BigInt(d), size - 1n) : size - 1n;
  return new PermutationGroup(
    points.length,
    generators,
    (matrices / scalars) * BigInt(space === 'affine' ? q ** d : 1),
  );
}
