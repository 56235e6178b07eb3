// Divisors over a finite field, from those over an extension that has enough points.
import { trimmed } from '../../../../categories/polynomials/dense-arithmetic.ts';
import type { Terms } from '../../../../categories/polynomials/monomials.ts';
import type { FiniteFieldCategory } from '../../../../categories/rings/finite-field.ts';
import {
  fastForm,
  type FieldEmbedding,
  MOST_TABULATED,
  randomElement,
  randomResidueField,
} from '../../../../domains/extensions/residue-fields.ts';
import { seededRandom } from '../../../../foundation/random.ts';
import { mapScalars, termRing } from '../terms.ts';
import type { Attempt, Finder } from './search.ts';

/** Each attempt asks for a field of so many times more elements. */
const FIELD_GROWTH = 3;

/** A field without tables is so much slower that it pays to try first in one with so many times too few elements. */
const SLOWNESS = 16;

const extensions = new WeakMap<object, unknown[]>();

/** The least extension with about so many elements. */
function extensionOfSize<C>(K: FiniteFieldCategory<C>, size: number): FieldEmbedding<C> {
  const [small, q] = [fastForm(K), Number(K.size)];
  const degreeFor = (least: number): number => Math.ceil(Math.log(least) / Math.log(q));
  const degree = degreeFor(q ** degreeFor(size) <= MOST_TABULATED ? size : size / SLOWNESS);
  if (degree <= 1) return small;
  const known = (extensions.get(K) ?? extensions.set(K, []).get(K)!) as FieldEmbedding<C>[];
  if (known[degree] === undefined) {
    const { field, reduce, lift } = randomResidueField(small.field, degree, seededRandom());
    known[degree] = {
      field,
      into: (c) => reduce(trimmed(small.field, [small.into(c)])),
      back: (e) => small.back(lift(e)[0] ?? small.field.zero),
    };
  }
  return known[degree];
}

/** The product of each orbit of Frobenius over the field of q elements that one of these polynomials lies in. */
function orbitProducts<E>(L: FiniteFieldCategory<E>, q: bigint, divisors: readonly Terms<E>[]): Terms<E>[] {
  const P = termRing(L, divisors[0][0].exponents.length);
  const conjugate = (g: Terms<E>): Terms<E> => mapScalars(g, (c) => L.pow(c, q));
  const orbits: Terms<E>[][] = [];
  for (const g of divisors.map(P.normalize)) {
    if (orbits.some((orbit) => orbit.some((h) => P.equals(g, h)))) continue;
    const orbit = [g];
    for (let h = conjugate(g); !P.equals(h, g); h = conjugate(h)) orbit.push(h);
    orbits.push(orbit);
  }
  return orbits.map((orbit) => P.product(orbit));
}

/** The likely divisors over K: conjugate ones are multiplied together. The first attempt has at least so many points. */
export function divisorsInExtension<C>(
  K: FiniteFieldCategory<C>,
  points: number,
  find: Finder<C>,
  { index, random }: Attempt,
): Terms<C>[] {
  const { field: L, into, back } = extensionOfSize(K, points * FIELD_GROWTH ** index);
  const draw = (): unknown => {
    const e = randomElement(L, random);
    return L.isZero(e) ? draw() : e;
  };
  const found = find({ field: L, reduce: into, draw });
  return (L.size === K.size || found.length === 0 ? found : orbitProducts(L, K.size, found)).map((g) =>
    mapScalars(g, back),
  );
}
