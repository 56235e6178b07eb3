// Resolvents by their definition, for polynomials whose roots are known exactly in Z[ζ], with ζ a 13th root of unity.
import type { Random } from '../../../foundation/random.ts';
import { randomBelow } from '../../../foundation/random.ts';
import { type InvariantOrbit, orbitOf } from '../../../packages/resolvent/orbit.ts';
import type { IntegerResolventProblem } from '../../../packages/resolvent/tuned/problem.ts';

const M = 13;
type Cyclotomic = bigint[];

const constant = (c: bigint): Cyclotomic => Array.from({ length: M }, (_, i) => (i === 0 ? c : 0n));
const add = (a: Cyclotomic, b: Cyclotomic) => a.map((c, i) => c + b[i]);
const conjugate = (a: Cyclotomic, k: number) => a.map((_, i) => a[(i * 2 ** k) % M]);

function mul(a: Cyclotomic, b: Cyclotomic): Cyclotomic {
  const product = constant(0n);
  a.forEach((x, i) => x !== 0n && b.forEach((y, j) => (product[(i + j) % M] += x * y)));
  return product;
}

/** The monic polynomial with these roots, from the top. Its coefficients must be rational. */
function withRoots(roots: Cyclotomic[]): bigint[] {
  let f = [constant(1n)];
  for (const root of roots) {
    const opposite = root.map((c) => -c);
    f = [...f, constant(0n)].map((c, k, all) => (k === 0 ? c : add(c, mul(opposite, all[k - 1]))));
  }
  return f.map((c) => c[0] - c[1]);
}

/** Whole sets of conjugates from the subfields of degree 1, 2, 3, 4 and 6, some of them twice. */
function randomRoots(random: Random, degree: number, bits: number): Cyclotomic[] {
  const roots: Cyclotomic[] = [];
  while (roots.length < degree) {
    const fitting = [1, 2, 3, 4, 6].filter((d) => d <= degree - roots.length);
    const d = fitting[random.below(fitting.length)];
    const a = constant(0n).map(() => randomBelow(random, 1n << BigInt(bits)));
    const period = Array.from({ length: 12 / d }, (_, k) => conjugate(a, k * d)).reduce(add);
    const conjugates = Array.from({ length: d }, (_, k) => conjugate(period, k));
    roots.push(...conjugates);
    if (roots.length + d <= degree && random.below(3) === 0) roots.push(...conjugates);
  }
  return roots;
}

/** A random problem, and its resolvent from the top. */
export function knownResolvent(random: Random): { problem: IntegerResolventProblem; expected: bigint[] } {
  const pick = <T>(choices: T[]) => choices[random.below(choices.length)];
  const degrees = pick([[1], [3], [4], [5], [6], [9], [2, 3], [4, 4], [3, 1, 2]]);
  const blocks = degrees.map((degree) => randomRoots(random, degree, pick([0, 1, 1, 2, 2, 14])));
  const roots = blocks.flat();
  const used = Array.from({ length: roots.length > 5 && degrees.length === 1 ? 2 : 4 }, () =>
    random.below(roots.length),
  );
  const terms = Array.from({ length: pick([0, 1, 1, 2, 3, 3, 4]) }, () => {
    const exponents = roots.map(() => 0);
    for (let i = pick([0, 1, 1, 1, 2, 3]); i > 0; i--) exponents[pick(used)] += random.below(25) === 0 ? 17 : 1;
    return { coefficient: pick([1n, 1n, 1n, -1n, 2n, 3n << 40n]), exponents };
  });
  const invariant = [...new Map(terms.map((term) => [term.exponents.join(), term])).values()];

  const values = transversalOf(orbitOf(invariant, degrees, String), roots.length).map((permutation) =>
    invariant
      .map(({ coefficient, exponents }) =>
        exponents
          .flatMap((e, v) => Array<Cyclotomic>(e).fill(roots[permutation[v]]))
          .reduce(mul, constant(coefficient)),
      )
      .reduce(add, constant(0n)),
  );
  const polynomials = blocks.map((block) => withRoots(block).reverse());
  return { problem: { polynomials, invariant }, expected: withRoots(values) };
}

/** One permutation for each conjugate, in order: it replaces the variable i by the variable `permutation[i]`. */
export function transversalOf(orbit: InvariantOrbit, variables: number): number[][] {
  const transversal = [Array.from({ length: variables }, (_, v) => v)];
  for (let c = 0; c < orbit.size; c++) {
    orbit.generators.forEach((generator, g) => {
      transversal[orbit.action[g][c]] ??= transversal[c].map((v) => generator[v]);
    });
  }
  return transversal;
}
