// The order of a Galois group depends only on the splitting field, so these laws need no oracle.
import { expect, test } from 'vitest';
import { seededRandom, type Random } from '../../../foundation/random.ts';
import { isSquareFree, squareFreePart } from '../../../categories/polynomials/dense-gcd.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { Integer, UnivariatePolynomial } from '../../../domains/index.ts';
import { factorOverIntegers, galoisGroupOverQ, type Factorizer } from '../../../packages/index.ts';
import { rootPowerSums, fromRootPowerSums } from '../../../packages/resultant/newton-identities.ts';

type Polynomial = readonly bigint[];

const U = UnivariatePolynomial(Integer);
const trinomial = (n: number, a: bigint, b: bigint): Polynomial => U.add(U.monomial(1n, n), U.fromCoefficients([b, a]));
const reflected = (f: Polynomial): Polynomial => f.map((c, k) => ((f.length - 1 - k) % 2 === 0 ? c : -c));
const rootCount = (factors: readonly Polynomial[]): number => U.degree(squareFreePart(Integer, U.product(factors)));

/** Families whose splitting fields meet, so that the group of a product is no direct product. */
const FAMILIES: readonly (readonly Polynomial[])[] = [
  [trinomial(7, -7n, 3n), trinomial(7, -7n, -3n)],
  [trinomial(3, 0n, -2n), trinomial(2, 1n, 1n), trinomial(6, 0n, 3n)],
  [trinomial(4, 0n, -2n), trinomial(4, 0n, 1n)],
  [trinomial(5, 0n, -2n), trinomial(2, -1n, -1n)],
  [trinomial(5, -5n, 12n), trinomial(2, 0n, 10n)],
  [trinomial(4, -1n, -1n), trinomial(3, 4n, -1n)],
  [trinomial(5, 20n, 16n)],
  [trinomial(6, -1n, -1n)],
  [trinomial(3, -3n, 1n)],
];

function shuffled<T>(list: readonly T[], random: Random): T[] {
  const left = [...list];
  return list.map(() => left.splice(random.below(left.length), 1)[0]);
}

/** Monic factors with `roots` roots: x^n - x - 1 for each n in `large`, families up to `moving` roots, and linear ones. */
function drawFactors(random: Random, roots: number, moving: number, ...large: number[]): Polynomial[] {
  const factors = large.map((n) => trinomial(n, -1n, -1n));
  let degree = U.degree(U.product(factors));
  // The twin septics are told by a search through sets. Next to a large factor, their roots come last.
  const [twins, ...others] = FAMILIES;
  for (const family of large.length > 0 ? [twins, ...shuffled(others, random)] : shuffled(FAMILIES, random)) {
    const more = U.degree(U.product(family));
    if (degree + more > moving) continue;
    factors.push(...family);
    degree += more;
  }
  while (degree < roots) factors.push([BigInt(++degree), 1n]);
  return factors;
}

/** The polynomial of the values of a quadratic at the roots. While they are distinct, they generate the same field. */
function tschirnhaus(f: Polynomial, random: Random): Polynomial {
  const A = quotientAlgebra(Integer, f, 'x');
  const traces = rootPowerSums(Integer, f, A.rank);
  for (;;) {
    const value = A.reduce([BigInt(random.below(7) - 3), BigInt(random.below(7) - 3), 1n]);
    const g = fromRootPowerSums(
      Integer,
      traces.map((_, k) => Integer.dot(A.pow(value, k), traces)),
    );
    if (isSquareFree(Integer, g)) return g;
  }
}

const orderOf = (factors: readonly Polynomial[], factorizer?: Factorizer): bigint =>
  galoisGroupOverQ(U.product(factors), undefined, factorizer).order;

/** A product forgets the order of its factors, so it is the factorizer that hands them over in another one. */
function shuffling(random: Random): Factorizer {
  return (f, control) => {
    const { unit, factors } = factorOverIntegers(f, control);
    return { unit, factors: shuffled(factors, random) };
  };
}

/** The arguments of `drawFactors`: on both sides of 16, 32 and 64 roots. */
type Shape = readonly [roots: number, moving: number, ...large: number[]];

const WHOLE: readonly Shape[] = [
  [15, 15],
  [17, 17],
  [24, 24, 9],
  [31, 31, 17],
  [32, 32, 18],
  [32, 32],
  [33, 33],
  [34, 34, 20],
  [40, 40],
  [48, 48],
  [63, 34],
  [64, 36, 11],
  [65, 33, 19],
  [65, 65, 65],
  [70, 40],
  [70, 67, 67],
  [70, 70],
];
/** Half as many, since f(x)·f(-x) doubles them. In the last two, the twin septics pass the 32nd root only then. */
const HALVES: readonly Shape[] = [
  [8, 8],
  [12, 12],
  [15, 15],
  [16, 16],
  [17, 17],
  [17, 17, 7],
  [20, 20],
  [24, 22, 8],
  [32, 18],
  [33, 17],
  [34, 16],
  [35, 17],
  [35, 35],
  [27, 27, 7, 6],
  [35, 27, 7, 6],
];

interface Law {
  readonly name: string;
  readonly shapes: readonly Shape[];
  transform(factors: Polynomial[], random: Random): { image: Polynomial[]; factorizer?: Factorizer };
}

test.each<Law>([
  { name: 'f(x)·f(-x)', shapes: HALVES, transform: (factors) => ({ image: [...factors, ...factors.map(reflected)] }) },
  {
    name: 'a Tschirnhaus transform',
    shapes: WHOLE,
    transform: (factors, random) => ({ image: factors.map((f) => tschirnhaus(f, random)) }),
  },
  {
    name: 'another order of the factors',
    shapes: WHOLE,
    transform: (factors, random) => ({ image: factors, factorizer: shuffling(random) }),
  },
])('$name keeps the order of the group', ({ shapes, transform }) => {
  const rootCounts = shapes.map((shape, seed) => {
    const random = seededRandom(seed);
    const factors = drawFactors(random, ...shape);
    const { image, factorizer } = transform(factors, random);
    const [before, after] = [orderOf(factors), orderOf(image, factorizer)];
    expect(after, image.map(U.format).join(', ')).toBe(before);
    return rootCount(image);
  });
  expect(rootCounts.filter((roots) => roots > 32 && roots <= 64).length).toBeGreaterThanOrEqual(3);
  expect(rootCounts.filter((roots) => roots > 64).length).toBeGreaterThanOrEqual(2);
});
