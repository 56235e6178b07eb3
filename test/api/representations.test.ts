import { describe, expect, test } from 'vitest';
import { answerJob, bind, REPRESENTATIONS, SOLVING_METHODS } from '../../api/registry.ts';
import { seededRandom } from '../../categories/index.ts';
import {
  DistributedMultivariatePolynomial,
  Fraction,
  Integer,
  Rational,
  SparseMultivariatePolynomial,
  UnivariatePolynomial,
  ZmodP,
} from '../../domains/index.ts';
import { HashedPolynomial } from '../../examples/hashed-polynomials.plugin.ts';
import { createRegistry, invariants, resolvent, solve, symmetric } from '../../index.ts';
import { directRoute, groebnerBasis, normalForms, parse } from '../../packages/index.ts';

let calls: Record<string, number> = {};
const ARITHMETIC = ['add', 'sub', 'mul', 'dot', 'product', 'scale', 'permute', 'substitute'];

/** Counts the operations that an algorithm asks of a ring, by the ring's first variable, and not the ring's own calls. */
function counted(P) {
  const counting =
    (name) =>
    (...args) => {
      const key = `${P.variables.names[0]} ${name}`;
      calls[key] = (calls[key] ?? 0) + 1;
      return P[name](...args);
    };
  return { ...P, ...Object.fromEntries(ARITHMETIC.map((name) => [name, counting(name)])) };
}
const countedHashed = (R, names) => counted(HashedPolynomial(R, names));

const registry = createRegistry({
  bindings: [
    bind(REPRESENTATIONS, 'counted', () => countedHashed),
    bind(REPRESENTATIONS, 'graded', () => (R, names) => DistributedMultivariatePolynomial(R, names, 'degrevlex')),
    bind(SOLVING_METHODS, 'deaf', () => (system) => directRoute(system)),
  ],
});

const TURN = { equations: ['x^2*y + y^2*z + z^2*x = 1', 'x + y + z', 'x*y*z = 2'] };

describe('a swapped representation does the arithmetic, and the answer stays', () => {
  test.each([
    [{ op: 'symmetric', polynomial: 'x^3 + y^3 + z^3' }, ['x product', 'x sub']],
    [{ op: 'symmetric', polynomial: '(x-y)^2 (x-z)^2 (y-z)^2', basis: 'power' }, ['x sub', 'p1 substitute']],
    [{ op: 'symmetric', polynomial: '(a-u)(a-v)(b-u)(b-v) + t', variables: 'a,b; u,v' }, ['a sub']],
    [{ op: 'symmetric', polynomial: '(x+2y)(2x+y)(x^2+y^2)', ring: 'IntegerMod(4)', basis: 'monomial' }, ['x sub']],
    [{ op: 'symmetric', polynomial: '(x^4-y^4)/(x-y)' }, ['x sub']],
    [{ op: 'invariants', group: '4T1' }, ['x1 permute', 'x1 scale']],
    [{ op: 'invariants', group: '4T3', primary: 'blocks', modulus: 5 }, ['x1 mul', 'x1 permute']],
    [{ op: 'invariants', group: '4T2', syzygies: true, primitive: true, express: 'x1^3+x2^3+x3^3+x4^3' }, ['x1 mul']],
    [{ op: 'invariants', generators: ['[0,1;-1,-1]'], syzygies: true }, ['x1 substitute', 'x1 mul']],
    [{ op: 'invariants', generators: ['[i,0;0,-i]', '[0,1;-1,0]'], field: 'i^2+1', syzygies: true }, ['x1 mul']],
    [{ op: 'solve', equations: ['x^2 + y^2 = 5', 'x*y = 2'] }, ['x mul', 'x add']],
    [{ op: 'solve', equations: ['(x - 1)^2', 'y^2 = x'] }, ['x mul']],
    [{ op: 'solve', equations: ['1/x + 1/y = 5/6', 'x + y = 5'] }, ['u mul', 'x mul']],
    [{ op: 'solve', equations: ['x^2 + y^2 + z^2 = 1', 'x + y + z'] }, ['x mul', 'x1 scale']],
    [{ op: 'solve', ...TURN, method: 'hironaka' }, ['x mul', 's2 mul']],
    [{ op: 'solve', ...TURN, method: 'primitive' }, ['x mul', 'x1 sub', 'theta1 dot', 'theta1 mul']],
    [{ op: 'resolvent', polynomials: ['x^4+x^3+2'], invariant: 'x1*x2+x3*x4' }, ['x1 dot']],
  ])('%j', (job, operations) => {
    calls = {};
    const expected = JSON.stringify(answerJob(registry, job));
    expect(calls).toEqual({});
    for (const representation of ['counted', 'recursive', 'graded']) {
      expect(JSON.stringify(answerJob(registry, { ...job, representation })), representation).toBe(expected);
    }
    expect(Object.keys(calls)).toEqual(expect.arrayContaining(operations));
  });

  test('symmetric takes away one product for each term of the answer', () => {
    calls = {};
    const answer = symmetric('x^4 + y^4 + z^4', { registry, representation: 'counted' });
    expect(`${answer}`).toBe('e1^4 - 4*e1^2*e2 + 4*e1*e3 + 2*e2^2');
    expect(calls['x sub']).toBe(4);
  });
});

describe('Gröbner bases in a ring’s own operations', () => {
  const CIRCLE = ['x^2 + y^2 - 5', 'x*y - 2'];

  test('buchberger computes in the ring that it is given, and F4 does not', () => {
    const R = countedHashed(Rational, ['x', 'y']);
    const generators = CIRCLE.map((text) => parse(R, text));
    calls = {};
    groebnerBasis(R, generators);
    expect(calls).toEqual({});
    const basis = groebnerBasis(R, generators, { algorithm: 'buchberger' });
    expect(basis.map(R.format)).toEqual(['y^4 - 5*y^2 + 4', 'x + 1/2*y^3 - 5/2*y']);
    expect(Object.keys(calls).sort()).toEqual(['x add', 'x mul', 'x scale', 'x sub']);
  });

  test('a representation in lex order still gives the basis in the order of the ring', () => {
    const R = DistributedMultivariatePolynomial(Rational, ['x', 'y'], 'degrevlex');
    calls = {};
    const basis = groebnerBasis(
      R,
      CIRCLE.map((text) => parse(R, text)),
      { representation: countedHashed },
    );
    expect(basis.map(R.format)).toEqual(['x*y - 2', 'x^2 + y^2 - 5', 'y^3 + 2*x - 5*y']);
    expect(calls['x mul']).toBeGreaterThan(0);
  });

  test.each([
    [ZmodP(7), 'lex', 3],
    [ZmodP(32003), 'degrevlex', 3],
    [Rational, 'degrevlex', 3],
    [Fraction(UnivariatePolynomial(ZmodP(5), 't')), 'degrevlex', 2],
  ])('bases and normal forms are those of F4 on random ideals, case %#', (K, order, n) => {
    const R = DistributedMultivariatePolynomial(K, ['x', 'y', 'z'].slice(0, n), order);
    const random = seededRandom(14);
    const term = () => ({ coefficient: K.random(random), exponents: R.exponents.zero.map(() => random.below(3)) });
    const draw = (count) => Array.from({ length: count }, () => R.fromTerms([term(), term(), term()]));
    for (let run = 0; run < 12; run++) {
      const [generators, others] = [draw(run % 4), draw(2)];
      const basis = groebnerBasis(R, generators);
      for (const options of [{ algorithm: 'buchberger' }, { representation: SparseMultivariatePolynomial }]) {
        expect(groebnerBasis(R, generators, options).map(R.format)).toEqual(basis.map(R.format));
        expect(normalForms(R, others, basis, options).map(R.format)).toEqual(
          normalForms(R, others, basis).map(R.format),
        );
      }
    }
  });

  test('options that cannot be honoured are refused', () => {
    const R = DistributedMultivariatePolynomial(Rational, ['x']);
    expect(() => groebnerBasis(R, [], { algorithm: 'f5' })).toThrow('f4 or buchberger');
    expect(() => groebnerBasis(R, [], { algorithm: 'f4', representation: countedHashed })).toThrow('no representation');
    const Z = DistributedMultivariatePolynomial(Integer, ['x']);
    expect(() => groebnerBasis(Z, [], { algorithm: 'buchberger' })).toThrow('Field');
  });
});

describe('a representation is never dropped in silence', () => {
  const options = { registry, representation: 'counted' };

  test.each([
    ['the method auto', () => resolvent('x^3-2', 'x1+x2', { ...options, method: 'auto' })],
    ['the method arnaudies', () => resolvent('x^3-2', 'x1+x2', { ...options, method: 'arnaudies' })],
    ['the method power-sums', () => resolvent('x^3-2', 'x1+x2', { ...options, method: 'power-sums' })],
    ['the Molien series', () => invariants('4T1', { ...options, seriesOnly: true })],
    ['the method deaf', () => solve('x^2 = 2', { ...options, method: 'deaf' })],
  ])('%s', (user, run) => {
    expect(run().warnings).toEqual([`${user} needs no representation here, so "counted" was not used`]);
  });

  test('a wrong name is invalid, even where no ring is built', () => {
    const wrong = { representation: 'dense' };
    expect(() => symmetric('x+y', wrong)).toThrow('recursive');
    expect(() => invariants('4T1', { ...wrong, seriesOnly: true })).toThrow('recursive');
    expect(() => solve('x', wrong)).toThrow('recursive');
  });

  test('bad input and limits are met as on the default route', () => {
    expect(() => symmetric('x^2 + y^2 + z', options)).toThrow('the transposition (2,3) of y and z changes it');
    expect(() => symmetric('a^60+b^60+c^60+d^60+e^60+f^60+g^60', options)).toThrow('--limit terms');
  });
});
