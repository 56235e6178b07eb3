import type { Term } from '../../categories/polynomials/monomials.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { checkLimit, DEFAULT_LIMITS } from '../../foundation/limits.ts';
import { orbitSizeAtLeast } from './orbit-bound.ts';
import { LabelledSets } from './orbit-sets.ts';

/** A non-zero term of an invariant. `exponents[i]` belongs to the root x(i+1); missing ones are zero. */
export type InvariantTerm<C> = Term<C>;

/** The conjugates of a polynomial under a product of symmetric groups. Conjugate 0 is the polynomial itself. */
export interface Orbit {
  readonly size: number;
  /** The monomials that occur: their variables (`points`) and exponents (`labels`). */
  readonly monomials: Pick<LabelledSets, 'points' | 'labels'>;
  /** `conjugates[c][t]` is the monomial that term t of the invariant becomes in conjugate c. */
  readonly conjugates: readonly (readonly number[])[];
  /** For each block of two or more variables in turn: the swap of its first two, then its cycle v → v + 1. */
  readonly generators: readonly (readonly number[])[];
  /** `action[g][c]` is the image of conjugate c under generator g. */
  readonly action: readonly (readonly number[])[];
}

/** Maps equal coefficients, and only those, to the same `Map` key: the number itself, or its text. */
export type CoefficientKey<C> = (coefficient: C) => unknown;

/** An orbit that has reached this size may be huge, and is bounded from below before the search goes on. */
const SUSPICIOUS_SIZE = 512;
/** A term of a conjugate is one number, so this many take the memory of one term of a polynomial. */
const TERMS_PER_FULL_TERM = 32;

/**
 * The orbit of an invariant under S(degrees[0]) × S(degrees[1]) × …, in time proportional to its size.
 * An orbit past the limit `resolventDegree` is refused.
 */
export function orbitOf<C>(
  invariant: readonly InvariantTerm<C>[],
  degrees: readonly number[],
  key: CoefficientKey<C>,
  control?: Control,
): Orbit {
  const blocks = blocksOf(degrees);
  return search(invariant, blocks, blocks.flat().length, key, control);
}

/**
 * The indices m(i) = [H(i) : H(i-1)] of the stabilizer chain. H(i) holds the permutations of the variables
 * `order[0..i]` that keep the invariant and the blocks; `order` is x1, x2, … unless given, counted from 0.
 * Eliminating the variables in that order raises the resolvent to the extraneous power m(i) at step i.
 */
export function stabilizerChainIndices<C>(
  invariant: readonly InvariantTerm<C>[],
  degrees: readonly number[],
  key: CoefficientKey<C>,
  order?: readonly number[],
  control?: Control,
): number[] {
  const blockOf = blocksOf(degrees).flatMap((block, b) => block.map(() => b));
  const moved = degrees.map((): number[] => []);
  let size = 1;
  return (order ?? [...blockOf.keys()]).map((v) => {
    const groupIndex = moved[blockOf[v]].push(v);
    const previous = size;
    size = search(invariant, moved, blockOf.length, key, control).size;
    return (groupIndex * previous) / size;
  });
}

function blocksOf(degrees: readonly number[]): number[][] {
  let next = 0;
  return degrees.map((degree) => Array.from({ length: degree }, () => next++));
}

function generatorsOf(blocks: readonly (readonly number[])[], variables: number): number[][] {
  const cycle = (points: readonly number[]): number[] => {
    const images = Array.from({ length: variables }, (_, v) => v);
    points.forEach((v, i) => (images[v] = points[(i + 1) % points.length]));
    return images;
  };
  return blocks.flatMap((block) => (block.length > 1 ? [cycle(block.slice(0, 2)), cycle(block)] : []));
}

/** Breadth-first search. A generator acts on each monomial once, and on polynomials through that table. */
function search<C>(
  invariant: readonly InvariantTerm<C>[],
  blocks: readonly (readonly number[])[],
  variables: number,
  key: CoefficientKey<C>,
  control?: Control,
): Orbit {
  const monomials = new LabelledSets();
  const terms = invariant.map(({ exponents }) => numberOfMonomial(monomials, exponents));
  const classes = new Map<unknown, number>();
  const coefficients = invariant.map(({ coefficient }) => {
    const name = key(coefficient);
    if (!classes.has(name)) classes.set(name, classes.size + 1);
    return classes.get(name)!;
  });

  const generators = generatorsOf(blocks, variables);
  const monomialAction = generators.map((): number[] => []);
  const action = generators.map((): number[] => []);
  const conjugates = new LabelledSets();
  conjugates.numberOf(terms, coefficients);
  const limits = control?.limits;
  const most = Math.min(
    limits?.resolventDegree ?? DEFAULT_LIMITS.resolventDegree,
    (TERMS_PER_FULL_TERM * (limits?.terms ?? DEFAULT_LIMITS.terms)) / terms.length,
  );

  for (let c = 0; c < conjugates.points.length; c++) {
    if (c === SUSPICIOUS_SIZE || conjugates.points.length > most) {
      const size = Math.max(
        orbitSizeAtLeast(monomials, terms, coefficients, blocks, variables),
        conjugates.points.length,
      );
      checkLimit('resolventDegree', size, 'a lower bound for the degree of the resolvent', limits);
      checkLimit('terms', (size * terms.length) / TERMS_PER_FULL_TERM, 'the size of the orbit, in terms,', limits);
    }
    if (c % 4096 === 4095) checkpoint(control, 'orbit', c);
    const conjugate = conjugates.points[c];
    for (let g = 0; g < generators.length; g++) {
      const image = conjugate.slice();
      const table = monomialAction[g];
      for (let t = 0; t < image.length; t++) {
        while (table.length <= image[t]) table.push(-1);
        if (table[image[t]] < 0) table[image[t]] = imageOfMonomial(monomials, image[t], generators[g]);
        image[t] = table[image[t]];
      }
      action[g].push(conjugates.numberOf(image, coefficients));
    }
  }
  return { size: conjugates.points.length, monomials, conjugates: conjugates.points, generators, action };
}

function numberOfMonomial(monomials: LabelledSets, exponents: readonly number[]): number {
  const support: number[] = [];
  const powers: number[] = [];
  for (let v = 0; v < exponents.length; v++) {
    if (exponents[v] === 0) continue;
    support.push(v);
    powers.push(exponents[v]);
  }
  return monomials.numberOf(support, powers);
}

function imageOfMonomial(monomials: LabelledSets, monomial: number, permutation: readonly number[]): number {
  const support = monomials.points[monomial].slice();
  for (let i = 0; i < support.length; i++) support[i] = permutation[support[i]];
  return monomials.numberOf(support, monomials.labels[monomial]);
}
