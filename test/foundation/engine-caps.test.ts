import { describe, expect, test } from 'vitest';
import { checkEngineCap, checkListLength, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError, LimitError } from '../../foundation/errors.ts';
import { listKey } from '../../foundation/list-key.ts';
import { fromCycles } from '../../domains/groups/permutation.ts';
import {
  alternatingGroup,
  DistributedMultivariatePolynomial,
  FiniteField,
  Integer,
  IntegerMod,
  InvariantPolynomials,
  LinearGroup,
  PermutationGroup,
  Rational,
  SparseMultivariatePolynomial,
  SquareMatrix,
  symmetricGroup,
  SymmetricPolynomials,
  TruncatedPowerSeries,
  UnivariatePolynomial,
  ZmodP,
} from '../../domains/index.ts';
import { indexedNames } from '../../foundation/names.ts';
import { FormProducts, linearForm } from '../../packages/groups/linear-forms.ts';
import {
  groebnerBasis,
  HironakaDecomposition,
  invariantRing,
  leftCosets,
  molienSeries,
  onSets,
  onTuples,
  Orbit,
  SymmetricBases,
} from '../../packages/index.ts';
import { secondaryMonomials } from '../../packages/invariants/garsia-stanton.ts';
import { rootPowerSums } from '../../packages/resultant/newton-identities.ts';

const swap = (n: number, a: number, b: number) => new PermutationGroup(n, [fromCycles(n, [[a, b]])], 2n);

describe('keys of lists', () => {
  test('entries that agree in 16 or 32 bits are told apart', () => {
    const entries = [0, 1, 44, 2 ** 15 - 1, 2 ** 15, 2 ** 15 + 1, 2 ** 16 - 1, 2 ** 16, 2 ** 16 + 1, 2 ** 32];
    const signed = [...entries, ...entries.slice(1).map((e) => -e)];
    const lists = [[], ...signed.flatMap((a) => [[a], ...signed.map((b) => [a, b])])];
    expect(new Set(lists.map(listKey)).size).toBe(lists.length);
  });

  test.each([4096, 4097, 500_000])('a list of %i entries has a key of its own', (length) => {
    const list = Array<number>(length).fill(7);
    expect(listKey(list) === listKey([...list])).toBe(true);
    expect(listKey(list) === listKey(list.with(-1, 8))).toBe(false);
  });

  test.each([2 ** 16 - 1, 2 ** 16, 2 ** 16 + 1])('the points 0 and %i are two', (last) => {
    const G = swap(last + 1, 0, last);
    expect(Orbit.of(G, [0], onSets).values).toEqual([[0], [last]]);
    expect(Orbit.of(G, [0, last], onTuples).size).toBe(2);
  });

  test('the sign of a product of forms is no factor of it', () => {
    const products = new FormProducts();
    const keys = [-1, 2 ** 16 - 1, 43, 45].map((k) => products.key({ negative: false, factors: [k, 3] }));
    expect(keys).not.toContain(products.key({ negative: true, factors: [3] }));
    const [plus, minus] = [linearForm(2, [0], [1]), linearForm(2, [1], [0])].map((form) => products.product([form]));
    expect(products.key(plus)).not.toBe(products.key(minus));
  });

  test.each([2 ** 15 - 1, 2 ** 15, 2 ** 16])('orbit sums multiply with the exponent %i', (e) => {
    const S = InvariantPolynomials(Integer, symmetricGroup(2));
    expect(S.format(S.pow(S.orbitSum([e]), 2))).toBe(`M(${2 * e},0) + 2*M(${e},${e})`);
  });
});

describe.each([
  ['distributed', (names: string[]) => DistributedMultivariatePolynomial(Integer, names)],
  ['recursive', (names: string[]) => SparseMultivariatePolynomial(Integer, names)],
])('%s polynomials', (kind, ringIn) => {
  const P = ringIn(['x', 'y']);
  const [x, y] = [P.variable('x'), P.variable('y')];

  test.each([2n ** 31n, 2n ** 32n, 2n ** 52n - 1n])('(x^%i + y)^2 is exact', (e) => {
    expect(P.format(P.pow(P.add(P.pow(x, e), y), 2))).toBe(`x^${2n * e} + 2*x^${e}*y + y^2`);
  });

  test('an exponent is exact up to 2^53 - 1, and refused from there', () => {
    const highest = P.pow(x, 2n ** 53n - 1n);
    expect(P.format(highest)).toBe('x^9007199254740991');
    expect(P.totalDegree(highest)).toBe(2 ** 53 - 1);
    expect(() => P.pow(x, 2n ** 53n + 1n)).toThrow(LimitError);
    expect(() => P.mul(highest, x)).toThrow(LimitError);
    expect(() => P.mul(P.add(highest, y), P.add(x, y))).toThrow(LimitError);
    expect(() => P.totalDegree(P.mul(highest, y))).toThrow(LimitError);
  });

  test('a dense view that no list holds is refused', () => {
    expect(P.coefficientsIn(P.pow(y, 2 ** 17), 1)).toHaveLength(2 ** 17 + 1);
    expect(() => P.coefficientsIn(P.pow(y, 2 ** 26 + 1), 1)).toThrow(LimitError);
    expect(() => P.gcd(P.pow(x, 2 ** 32), P.add(x, P.one))).toThrow(LimitError);
  });

  test('a power is whole, and a variable is in the list', () => {
    expect(() => P.pow(x, 1.5)).toThrow(InvalidError);
    expect(() => P.exponents.single(2, 1)).toThrow(InvalidError);
  });

  test('a term in 1,000 variables divides, and one too deep for the stack is refused', () => {
    const quotient = (n: number): bigint | undefined => {
      const R = ringIn(indexedNames('x', n));
      const term = (c: bigint) => R.monomial(c, Array<number>(n).fill(1));
      return R.retract(R.div(term(6n), term(2n)));
    };
    expect([500, 501, 1000].map(quotient)).toEqual([3n, 3n, 3n]);
    if (kind === 'recursive') expect(() => quotient(8000)).toThrow(LimitError);
    else expect(quotient(8000)).toBe(3n);
  });
});

test.each([30, 31, 33])('a Gröbner basis tells the first of %i variables from the last', (n) => {
  const P = DistributedMultivariatePolynomial(ZmodP(7), indexedNames('x', n));
  const [first, last] = [P.variable(0), P.variable(n - 1)];
  const basis = groebnerBasis(P, [P.sub(P.mul(first, last), P.one), P.sub(P.pow(last, 2), P.one)]);
  expect(basis.map(P.format)).toEqual([`x${n}^2 + 6`, `x1 + 6*x${n}`]);
});

test('a cap admits its own value, and no more', () => {
  expect(() => checkEngineCap(ENGINE_CAPS.tableSize, 2 ** 24, 'a size')).not.toThrow();
  expect(() => checkEngineCap(ENGINE_CAPS.tableSize, 2 ** 24 + 1, 'a size')).toThrow(/a size is past .* 16777216/);
  expect(() => checkListLength(2 ** 26, 'a length')).not.toThrow();
  expect(() => checkListLength(2 ** 26 + 1, 'a length')).toThrow(LimitError);
});

const U = UnivariatePolynomial(Integer);
const bases = new SymmetricBases(SymmetricPolynomials(Integer, 2));

test.each<[string, (n: number) => unknown]>([
  ['a monomial', (n) => U.monomial(1n, n)],
  ['a power of a polynomial', (n) => U.pow(U.variable, n)],
  ['an inverse series', (n) => TruncatedPowerSeries(Integer, n).recip([1n, 1n])],
  ['a finite field', (n) => FiniteField(ZmodP(2), n)],
  ['a matrix ring', (n) => SquareMatrix(Integer, n)],
  ['a permutation group', (n) => new PermutationGroup(n, [])],
  ['a symmetric group', symmetricGroup],
  ['an alternating group', alternatingGroup],
  ['a ring of symmetric polynomials', (n) => SymmetricPolynomials(Integer, n)],
  ['a power sum in elementary polynomials', (n) => bases.toElementary(bases.ring.powerSum(n))],
  ['a power of e1 in monomial sums', (n) => bases.fromElementary([{ coefficient: 1n, exponents: [n, 0] }])],
  ['a list of power sums', (n) => rootPowerSums(Integer, [1n, 1n], n)],
  ['a Molien series', (n) => molienSeries(LinearGroup.ofPermutations(Rational, symmetricGroup(2))).coefficients(n)],
])('%s is built at a small size, and refused past the longest list', (_, build) => {
  expect(build(5)).toBeDefined();
  for (const n of [2 ** 26 + 1, 2 ** 32]) expect(() => build(n)).toThrow(LimitError);
});

test.each([-1, 1.5, NaN, Infinity])('%d is no degree', (n) => {
  expect(() => U.monomial(1n, n)).toThrow(InvalidError);
  expect(() => new PermutationGroup(n, [[1, 0]])).toThrow(InvalidError);
  expect(() => symmetricGroup(n)).toThrow(InvalidError);
  expect(() => alternatingGroup(n)).toThrow(InvalidError);
});

test('a huge power is refused only when it is huge', () => {
  const n = 10n ** 400n + 1n;
  expect([-1n, 0n, 1n].map((a) => Integer.pow(a, n))).toEqual([-1n, 0n, 1n]);
  expect(U.pow([-1n], n)).toEqual([-1n]);
  expect(UnivariatePolynomial(IntegerMod(4)).pow([1n, 2n], n)).toEqual([1n, 2n]);
  expect(() => Integer.pow(-2n, 2 ** 30)).toThrow(LimitError);
  expect(() => Rational.pow(Rational.fraction(1n, 3n), n)).toThrow(LimitError);
});

test('raised limits do not list a group that no list holds', () => {
  const limits = { groupOrder: Infinity };
  expect(() => symmetricGroup(12).elements(limits)).toThrow(LimitError);
  expect(() => leftCosets(symmetricGroup(12), new PermutationGroup(12, []), limits)).toThrow(LimitError);
});

test('cosets are listed on more points than the stack has frames', () => {
  const n = 20_000;
  const cosets = leftCosets(swap(n, 0, 1), new PermutationGroup(n, [], 1n));
  expect(cosets.map((sigma) => sigma[0])).toEqual([0, 1]);
});

test('an invariant is rewritten in a degree higher than the stack has frames', () => {
  const P = DistributedMultivariatePolynomial(Rational, ['x']);
  const decomposition = new HironakaDecomposition(
    invariantRing(P, LinearGroup.ofPermutations(Rational, symmetricGroup(1))),
  );
  expect(decomposition.syzygyRing.format(decomposition.rewrite(P.pow(P.variable(0), 20_000)))).toBe('p1^20000');
});

test('sets of primary invariants are refused before their masks overflow', () => {
  // The even elements of C2^k have two chambers, which meet across the wall of each of k colours.
  const chambers = (k: number) => {
    const vertices = Array.from({ length: k }, (_, v) => [v]);
    return { vertices: [vertices, vertices], across: vertices.map(() => [1, 0]) };
  };
  expect(secondaryMonomials(Rational, chambers(3))).toEqual([
    [0, 0, 0],
    [1, 1, 1],
  ]);
  for (const k of [27, 32]) expect(() => secondaryMonomials(Rational, chambers(k))).toThrow(LimitError);
});
