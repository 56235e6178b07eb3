import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CommutativeRing, type Dense, seededRandom } from '../../../categories/index.ts';
import {
  DistributedMultivariatePolynomial,
  Integer,
  IntegerMod,
  TriangularQuotient,
  UnivariatePolynomial,
  UniversalDecompositionAlgebra,
  ZmodP,
} from '../../../domains/index.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import {
  discriminant,
  fromRootPowerSums,
  kozenLandauRoot,
  macaulayResultant,
  millerRoot,
  newtonRoot,
  parse,
  polynomialRoot,
  resultant,
  rootPowerSums,
  soicherRoot,
  yunRoot,
} from '../../../packages/index.ts';
import { createRegistry, RESULTANT_ALGORITHMS, ROOT_ALGORITHMS } from '../../../api/registry.ts';

const registry = createRegistry();
const U = UnivariatePolynomial(Integer);
const settings = { seed: 1999, numRuns: 60 };
const integers = (most: number) => fc.array(fc.bigInt(-4n, 4n), { maxLength: most });
const nonZero = fc.constantFrom(1n, -1n, 2n, 3n, -5n);
const withRoots = (lead: bigint, roots: bigint[]) => U.scale(lead, U.product(roots.map((r) => [-r, 1n])));
const modulo = (m: number, p: Dense<bigint>) => p.map(IntegerMod(m).fromInteger);

describe.each(registry.names(RESULTANT_ALGORITHMS))('the resultant %s', (name) => {
  const algorithm = registry.get(RESULTANT_ALGORITHMS, name);

  test('is the product over the roots, whichever degree is larger', () => {
    const property = fc.property(nonZero, integers(5), integers(6), nonZero, (lead, roots, low, top) => {
      const b = [...low, top];
      const expected = Integer.product([lead ** BigInt(low.length), ...roots.map((r) => U.evaluate(b, r))]);
      expect(resultant(Integer, withRoots(lead, roots), b, algorithm)).toBe(expected);
    });
    fc.assert(property, { ...settings, numRuns: 200 });
  });

  test('gives discriminants, also where the derivative loses its degree', () => {
    const property = fc.property(nonZero, fc.bigInt(-4n, 4n), integers(5), (lead, first, rest) => {
      const roots = [first, ...rest];
      const squares = roots.flatMap((r, i) => roots.slice(0, i).map((s) => (r - s) ** 2n));
      const [f, expected] = [withRoots(lead, roots), Integer.product([lead ** BigInt(2 * rest.length), ...squares])];
      expect(discriminant(Integer, f, algorithm)).toBe(expected);
      if (lead !== 3n) expect(discriminant(ZmodP(3n), modulo(3, f), algorithm)).toBe(modulo(3, [expected])[0]);
      expect(discriminant(IntegerMod(12), modulo(12, f))).toBe(modulo(12, [expected])[0]);
    });
    fc.assert(property, settings);
  });
});

test('with zero divisors, the default resultant does not divide, and subresultants refuse', () => {
  const [a, b] = [parse(U, '2x^3 + 3x + 4'), parse(U, '3x^2 + 2x + 5')];
  expect(resultant(IntegerMod(12), a, b)).toBe(modulo(12, [resultant(Integer, a, b)])[0]);
  expect(() => resultant(IntegerMod(12), a, b, registry.get(RESULTANT_ALGORITHMS, 'subresultant'))).toThrow(
    'IntegralDomain',
  );
  expect(resultant(Integer, a, [])).toBe(0n);
});

describe("Macaulay's resultant", () => {
  test('of two binary forms is that of Sylvester', () => {
    const form = (p: bigint[]) => p.map((coefficient, k) => ({ coefficient, exponents: [k, p.length - 1 - k] }));
    const polynomial = fc
      .tuple(fc.bigInt(-4n, 4n), integers(3), nonZero)
      .map(([c, middle, top]) => [c, ...middle, top]);
    const property = fc.property(polynomial, polynomial, (a, b) => {
      expect(macaulayResultant(Integer, [form(a), form(b)])).toBe(resultant(Integer, a, b));
    });
    fc.assert(property, settings);
  });

  test('is right when the extraneous minor vanishes', () => {
    const P = DistributedMultivariatePolynomial(Integer, ['x', 'y', 'z']);
    // The linear forms meet at (1, 2, 3), where the quadric is 11.
    const forms = ['3y - 2z', 'x + y - z', 'x*y + z^2'].map((text) => P.terms(parse(P, text)));
    expect(macaulayResultant(Integer, forms)).toBe(11n);
    expect(() => macaulayResultant(Integer, forms.slice(1))).toThrow('n homogeneous polynomials');
  });
});

test("Newton's identities go both ways", () => {
  const property = fc.property(integers(6), (roots) => {
    const sums = Array.from({ length: 10 }, (_, k) => Integer.sum(roots.map((r) => r ** BigInt(k))));
    expect(rootPowerSums(Integer, withRoots(1n, roots), 9)).toEqual(sums);
    expect(fromRootPowerSums(Integer, sums.slice(0, roots.length + 1))).toEqual(withRoots(1n, roots));
  });
  fc.assert(property, settings);
});

describe('r-th roots', () => {
  describe.each(registry.names(ROOT_ALGORITHMS))('%s', (name) => {
    const algorithm = registry.get(ROOT_ALGORITHMS, name);

    test.each(['Integer', 'ZmodP(101)', 'UnivariatePolynomial(Integer, a)'])('undoes a power over %s', (ring) => {
      const R = registry.domain(ring, CommutativeRing);
      const V = UnivariatePolynomial(R);
      const random = seededRandom(5);
      for (const r of [1, 2, 3, 4]) {
        const q = V.mul([R.random(random), R.random(random), R.one], V.pow([R.random(random), R.one], 2));
        expect(polynomialRoot(R, V.pow(q, r), r, algorithm)).toEqual(q);
      }
    });

    test('finds none where there is none', () => {
      for (const text of ['x^2 + x', 'x^4 + 1', 'x^3 (x + 2)', 'x^3']) {
        expect(polynomialRoot(Integer, parse(U, text), 2, algorithm)).toBeUndefined();
      }
    });
  });

  test('each has its condition on the characteristic', () => {
    const [K, q] = [ZmodP(3), [1, 2, 0, 1, 1]];
    const power = (r: number) => UnivariatePolynomial(K).pow(q, r);
    const unsupported = expect.objectContaining({ code: 'unsupported' });
    for (const algorithm of [kozenLandauRoot, newtonRoot]) {
      expect(polynomialRoot(K, power(2), 2, algorithm)).toEqual(q);
      expect(() => polynomialRoot(K, power(3), 3, algorithm)).toThrow(unsupported);
    }
    for (const algorithm of [millerRoot, soicherRoot, yunRoot]) {
      expect(() => polynomialRoot(K, power(2), 2, algorithm)).toThrow(unsupported);
    }
    expect(polynomialRoot(K, power(18), 18)).toEqual(q);
  });
});

describe('quotients by triangular sets', () => {
  test.each([
    'UniversalDecompositionAlgebra(IntegerMod(4), x^4 + x + 2)',
    'TriangularQuotient(DistributedMultivariatePolynomial(Rational, [x, y, z], degrevlex), [y^2 - z^3, x^2 - y*z])',
    'UnivariatePolynomial(UniversalDecompositionAlgebra(ZmodP(5), x^2 - 2), y)',
  ])('%s passes its laws', (expression) => {
    expect(checkLaws(registry.domain(expression), { runs: 10 }).length).toBeGreaterThan(20);
  });

  test('a polynomial splits over its universal decomposition algebra', () => {
    const f = parse(U, 'x^4 - 3x^3 + x - 7');
    const A = UniversalDecompositionAlgebra(Integer, f);
    const V = UnivariatePolynomial(A);
    expect(V.equals(parse(V, '(x - x1)(x - x2)(x - x3)(x - x4)'), f.map(A.embed))).toBe(true);
  });

  test('a set that is not triangular is refused', () => {
    const P = DistributedMultivariatePolynomial(Integer, ['x', 'y']);
    const quotient = (...texts: string[]) =>
      TriangularQuotient(
        P,
        texts.map((text) => parse(P, text)),
      );
    expect(() => quotient('x*y - 1')).toThrow('not monic');
    expect(() => quotient('1')).toThrow('not monic');
    expect(() => quotient('x^2 - y', 'x^3')).toThrow('two moduli have the main variable x');
  });
});
