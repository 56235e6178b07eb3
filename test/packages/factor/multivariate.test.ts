import { describe, expect, test } from 'vitest';
import { bindValue, CAPABILITIES, createRegistry } from '../../../api/registry.ts';
import { Field, GcdDomain, type Dense, UniqueFactorizationDomain } from '../../../categories/index.ts';
import {
  DistributedMultivariatePolynomial,
  Integer,
  Rational,
  SparseMultivariatePolynomial,
  UnivariatePolynomial,
  ZmodP,
} from '../../../domains/index.ts';
import { HashedPolynomial } from '../../../examples/hashed-polynomials.plugin.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { checkLaws } from '../../../packages/conformance/index.ts';
import {
  factorBivariate,
  factorOverIntegers,
  factorWithParameters,
  gcdWithParameters,
} from '../../../packages/factor/index.ts';
import { multivariateFactors } from '../../../packages/factor/multivariate/any-ring.ts';
import { valuesFromLine } from '../../../packages/factor/multivariate/lines.ts';
import { parse } from '../../../packages/parsing/index.ts';

const registry = createRegistry();
const factorial = (expression: string) => registry.domain(expression, UniqueFactorizationDomain);
const over = (K: string) => factorial(`DistributedMultivariatePolynomial(${K}, [x, y, z, w])`);

/** The product of these irreducibles, which may repeat, comes apart into them. */
function expectFactors<T>(P: UniqueFactorizationDomain<T>, texts: readonly string[]) {
  const parts = texts.map((text) => parse(P, text));
  const { unit, factors } = P.factor(P.product(parts));
  const found = factors.flatMap(({ factor, multiplicity }) => Array<T>(multiplicity).fill(factor));
  expect(found.map(P.format).sort()).toEqual(parts.map((p) => P.format(P.normalize(p))).sort());
  expect(factors.length).toBe(new Set(found.map(P.format)).size);
  expect(P.equals(P.product([unit, ...found]), P.product(parts))).toBe(true);
}

const TOWER = 'SimpleAlgebraicExtension(NumberField(a^2 - 2), b^2 - a)';
const times = (count: number, text: string) => Array<string>(count).fill(text);

describe('known factors', () => {
  test.each([
    [
      'content, signs and multiplicities',
      'Integer',
      ['-2', '3', '3', 'y', 'y + 1', 'y + 1', 'z*w - 1', 'y - x', 'y - x'],
    ],
    ['leading coefficients that share factors', 'Integer', ['y*z*x^2 + w', '6*y*x^2 + z*x + 5', '4*(y + w)*z*x^2 + 3']],
    ['long coefficients', 'Integer', ['(10^60 + 7)*x*y + 3^90*z^2 + 1', '2^26*x^2*z - 2^52*y^2 + 7^70*w + 1']],
    ['a coefficient that the first prime divides', 'Integer', ['x^2 + 61803383*y^2 + z', 'x^3 + y^3*z^2 + 61803383']],
    ['fractions', 'Rational', ['x^2/3 + y*z/7 + 1', 'x*y^2 - w^2/5 + z^3']],
    ['exponents on a segment', 'Integer', ['x^3 - y^2*z', 'x^3 + y^2*z', 'x^6 + y^4*z^2']],
    ['a homogeneous polynomial', 'Integer', ['x + y + z', 'x^2 + y^2 + z^2 - x*y - y*z - z*x', 'z', 'w^2 + x*y']],
    ['high degrees', 'Integer', ['x^83 + y^5', 'x^3 + y^89']],
    ['a norm that splits modulo every prime', 'Integer', ['((x + y)^2 + 2*z^2 - 3*w^2)^2 - 8*z^2*(x + y)^2']],
    ['a norm that splits on every plane z = c', 'ZmodP(101)', ['x^4 - 2*(2*z^5 + 1)*x^2*y^6 + y^12', 'x + y^2 + z^2']],
    [
      'conjugates in each extension',
      'ZmodP(2)',
      ['(x + z^2)^2 + (x + z^2)*y + y^2', 'x^3 + x*(y*z + 1)^2 + (y*z + 1)^3'],
    ],
    ['a polynomial that vanishes at all points', 'ZmodP(2)', ['(y^2 + y)*x^2 + z^2 + z', '(z^2 + z)*x^3 + w^2 + w']],
    ['inseparable factors', 'ZmodP(3)', ['x^3 + y', 'y^3 + z*x^3', ...times(3, 'x*y + z + 1'), ...times(4, 'x^3 + z')]],
    ['p-th powers', 'FiniteField(2, 2)', [...times(4, 'x + a*y + 1'), ...times(2, 'x*y + a*z^2 + w')]],
    ['a field without tables', 'FiniteField(1031, 2)', ['x^2 + a*y*z + 1', 'a*x^2*y + y^2*z^2 + w^2 + w']],
    ['a long prime', `ZmodP(${2n ** 89n - 1n})`, ['x^2 + 2^70*y*z + 1', 'x^2*y + y^2*z^2 + w^2 + w']],
    ['a number field', 'NumberField(a^2 + 1)', ['x*z + a*y + 1', 'x*z - a*y + 1', ...times(2, 'a*x^2*y/3 + z^2 + w')]],
    ['a generator that is no integer', 'NumberField(3*a^3 - 5)', ['x^2 + a*y^2 + z', 'a^2*x^2*y^2 + z^2 + 1/7']],
    ['a tower', TOWER, ['x*y + b*z + a', 'x*y - b*z + a*b + 1']],
    ['rational functions', 'RationalFunction(Rational, [s, t])', ['x^2 - t*y^2/s', 'x*y + z/(s + t)']],
    [
      'an extension of Q(t)',
      'SimpleAlgebraicExtension(RationalFunction(Integer, [t]), a^2 - t)',
      ['x*y + a*z + 1', 'x*y - a*z + 1'],
    ],
  ])('%s', (_, K, factors) => expectFactors(over(K), factors));

  test.each([
    'SparseMultivariatePolynomial(Integer, [x, y, z])',
    'DistributedMultivariatePolynomial(Integer, [z, x, y], degrevlex)',
    'UnivariatePolynomial(SparseUnivariatePolynomial(UnivariatePolynomial(Integer, z), y), x)',
    'SparseMultivariatePolynomial(UnivariatePolynomial(Rational, x), [y, z])',
    'UnivariatePolynomial(SparseMultivariatePolynomial(FiniteField(5, 2), [y, z]), x)',
    'UnivariatePolynomial(UnivariatePolynomial(UnivariatePolynomial(NumberField(a^2 + 1), z), y), x)',
  ])('in %s', (expression) => {
    expectFactors(factorial(expression), ['z - 3', 'y - z^2', 'y - z^2', 'y^3 - x^2*z', '2*x*y - z^4 + 1']);
  });

  test.each(['Rational', 'ZmodP(2)', 'FiniteField(3, 2)', 'NumberField(a^2 - 2)'])('over %s(s, t)', (K) => {
    const P = factorial(`UnivariatePolynomial(RationalFunction(${K}, [s, t]), x)`);
    expectFactors(P, ['x^2 - s/t', 'x^3 + s*x + t', ...times(2, 'x - 1/(s + t)')]);
  });

  test.each([
    ['RationalFunction(Rational, [s, t])', 'a^2 + 1/4'],
    ['RationalFunction(ZmodP(3), [s, t])', 'a^2 + 1'],
    ['SimpleAlgebraicExtension(RationalFunction(Integer, [s, t]), b^2 - 2)', 'a^2 - b'],
  ])('over %s with a constant root of %s', (K, modulus) => {
    const L = `SimpleAlgebraicExtension(${K}, ${modulus})`;
    expectFactors(factorial(`UnivariatePolynomial(${L}, x)`), [
      'x^2 - a*s/t',
      'x^2 + a*s/t',
      ...times(2, 'x - 1/(a + t)'),
    ]);
    expectFactors(over(L), ['x*y - a*s*z', 'x*y + a*s*z']);
  });

  test('a pyramid proves irreducibility only when its edges have no common divisor', () => {
    expectFactors(over('ZmodP(7)'), ['x^20000 + y^19999 + 1']);
    expectFactors(over('Integer'), ['2', 'x^2 + y^3 + y + 1', 'x^2 - y^3 - y - 1']);
    expectFactors(over('ZmodP(7)'), times(7, 'x^2 + y^3 + 1'));
  });

  test('a line joins the parts into which a value splits, in characteristic 0 too', () => {
    const K = registry.domain('Rational', Field);
    const f = parse(DistributedMultivariatePolynomial(K, ['x', 'y', 'z']), '(x^2 - y^2*z)*(x - y - 1)');
    const degrees = (direction: bigint[]) =>
      valuesFromLine(K, f, 0, { point: [0n, 3n, 4n].map(K.fromInteger), direction: direction.map(K.fromInteger) })
        .map((u) => u.length - 1)
        .sort();
    expect([degrees([0n, 1n, 0n]), degrees([0n, 1n, 5n])]).toEqual([
      [1, 1, 1],
      [1, 2],
    ]);
  });

  test.each([126, 127, 300])('on both sides of the precision at which lifting starts to double: %i', (n) => {
    for (const K of ['Integer', 'ZmodP(101)']) {
      expectFactors(over(K), [`x^2*y + x*y^${n - 2} + y + x`, 'x^2 + x*y^2 + y']);
    }
  });

  test('many variables cost little when there are few terms', () => {
    const names = Array.from({ length: 30 }, (_, i) => `x${i + 1}`);
    const cyclic = (shift: number) => names.map((name, i) => `${name}^2*${names[(i + shift) % 30]}`).join(' + ');
    expectFactors(factorial(`SparseMultivariatePolynomial(Integer, [${names}])`), [`${cyclic(1)} + 1`, cyclic(7)]);
  });
});

// x^k + y·g(x, y, z) + y·(a term free of y) is irreducible by Eisenstein's criterion at y, whatever the ring.
describe.each(['Integer', 'ZmodP(2)', 'ZmodP(3)', 'ZmodP(32003)', 'FiniteField(2, 3)'])('random over %s', (K) => {
  const [P, random] = [over(K), seededRandom(16)];
  function eisenstein(k: number): string {
    const term = () =>
      `${random.below(19) - 9}*x^${random.below(k)}*y^${2 + random.below(2)}*z^${random.below(4)}*w^${random.below(3)}`;
    return [`x^${k}`, 'y*(z + w^2)', term(), term(), term()].join(' + ');
  }
  // With the variables exchanged, leading coefficients are polynomials.
  const exchanged = (text: string) => text.replace(/[xz]/g, (letter) => (letter === 'x' ? 'z' : 'x'));

  test.each([1, 2, 3])('products, round %i', (round) => {
    expectFactors(P, [eisenstein(3), exchanged(eisenstein(2)), ...times(round, eisenstein(1))]);
  });

  test.each([1, 2, 3])('gcds, round %i', (round) => {
    const [f, g, h] = [eisenstein(2), exchanged(eisenstein(3)), eisenstein(4)].map((text) => parse(P, text));
    const common = P.product([P.pow(f, round), g, parse(P, 'w*(w^2 + y)')]);
    expect(P.format(P.gcd(P.product([common, f, h]), P.mul(common, g)))).toBe(P.format(P.normalize(common)));
  });
});

test.each(['Integer', 'ZmodP(2)'])('polynomials over %s obey the laws', (K) => {
  const laws = checkLaws(factorial(`SparseMultivariatePolynomial(${K}, [x, y, z])`), { runs: 10 });
  expect(laws).toContain('UniqueFactorizationDomain: a product has the factors of both');
});

describe('without a registry', () => {
  test.each([Rational, ZmodP(7)] as Field<unknown>[])('gcds and factors over $name[s, t]', (K) => {
    const R = SparseMultivariatePolynomial(K, ['s', 't']);
    const U = UnivariatePolynomial(R);
    const { unit, factors } = factorWithParameters(R, parse(U, '3*s*(t*x^2 + s)^2*(x - s*t)'));
    expect([U.format(unit), ...factors.map((part) => [U.format(part.factor), part.multiplicity])]).toEqual([
      '3*s',
      [U.format(parse(U, 'x - s*t')), 1],
      ['t*x^2 + s', 2],
    ]);
    const gcd = gcdWithParameters(R, parse(U, 's*t*(x^2 - s^2)'), parse(U, '2*s*(x + s)^2'));
    expect(U.format(gcd)).toBe('s*x + s^2');
  });

  test('factorBivariate leaves the content whole', () => {
    expect(factorBivariate([[0n, 0n, 0n, 2n], [], [0n, -2n]]).unit).toEqual([[0n, -2n]]);
    expect(() => factorBivariate([])).toThrow('zero has no factorization');
  });

  test('the seed changes no answer, and a signal stops the work', () => {
    const P = DistributedMultivariatePolynomial(Integer, ['x', 'y', 'z']);
    const f = parse(P, '(x^2*y + z^2 + 1)*(x^2 + y^2*z^3 + 2)');
    const found = (seed: number) =>
      multivariateFactors(Integer, f, { seed }).map(({ factor }) => P.format(P.normalize(factor)));
    for (const seed of [2, 3, 4]) expect(found(seed).sort()).toEqual(['x^2 + y^2*z^3 + 2', 'x^2*y + z^2 + 1']);
    expect(() => multivariateFactors(Integer, f, { signal: AbortSignal.abort('stop') })).toThrow('stop');
  });
});

test('an infinite ground field of positive characteristic keeps the default gcd, and does not claim to factor', () => {
  const K = registry.domain('RationalFunction(ZmodP(3), [t])', Field);
  const L = `SimpleAlgebraicExtension(${K.name}, a^2 - t)`;
  expect(() => over(L)).toThrow('UniqueFactorizationDomain');
  const P = registry.domain(`SparseMultivariatePolynomial(${L}, [x, y])`, GcdDomain);
  expect(P.format(P.gcd(parse(P, 'x^2 - t*y^2'), parse(P, '(x + a*y)^2')))).toBe('x + a*y');
});

describe('a plugin', () => {
  test('has a representation that factors', () => {
    const P = registry.equip(HashedPolynomial(Integer, ['x', 'y']), UniqueFactorizationDomain);
    expectFactors(P, ['2', 'x^2 + x*y + y^3', 'x*y - 3']);
  });

  test('has a ring that factors in one variable, and so in many', () => {
    // The integers, with no category that tells what they are.
    const { name: _, categories: __, polynomialGcd: ___, ...operations } = Integer;
    const R = UniqueFactorizationDomain.define<bigint>({ ...operations, name: 'Counters' });
    const polynomialFactors = (f: Dense<bigint>) => factorOverIntegers(f);
    const own = createRegistry({
      bindings: [
        bindValue(CAPABILITIES, 'counters', (D) => (D.name === R.name ? { ...D, polynomialFactors } : undefined)),
      ],
    });
    const P = own.equip(SparseMultivariatePolynomial(R, ['x', 'y', 'z']), UniqueFactorizationDomain);
    expectFactors(P, ['3', '2*x^2*y + 5*z^2 + y*z', ...times(2, '7*x*z - y^2 + x^2*y + 1')]);
    expect(P.format(P.gcd(parse(P, '6*(x^2 - y^2*z^2)'), parse(P, '4*(x + y*z)^2')))).toBe('2*x + 2*y*z');
  });
});
