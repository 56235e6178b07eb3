import { expect, test } from 'vitest';
import { Field } from '../../../../categories/index.ts';
import {
  DistributedMultivariatePolynomial,
  PermutationGroup,
  symmetricGroup,
  UnivariatePolynomial,
} from '../../../../domains/index.ts';
import { disjoint, galoisGroup, relations, resolvent } from '../../../../index.ts';
import {
  groebnerBasis,
  idealOfRelations,
  Invariant,
  normalForm,
  parse,
  relativeResolvents,
  triangularResolvent,
} from '../../../../packages/index.ts';
import { defaultRegistry } from '../../../../api/registry.ts';

const Q = defaultRegistry().domain('Rational', Field);
const Qy = UnivariatePolynomial(Q, 'y');
const ringOf = (n: number) =>
  DistributedMultivariatePolynomial(
    Q,
    Array.from({ length: n }, (_, v) => `x${v + 1}`),
  );

test.each(['y^4 - 2', '3*y^3 - y/2 + 1', 'y^5 - 5*y + 12', '(y^3 - 2)*(y^2 + 3)*(2*y - 1)', 'y^6 + 3'])(
  'the relations of %s split it, and its group keeps them',
  (text) => {
    const f = Qy.normalize(parse(Qy, text));
    const ideal = idealOfRelations(Q, f);
    const n = f.length - 1;
    const P = DistributedMultivariatePolynomial(Q, ringOf(n).variables.names.toReversed());
    const read = (terms: (typeof ideal.relations)[0], g?: readonly number[]) =>
      P.sum(
        terms.map(({ coefficient, exponents }) =>
          P.scale(coefficient, P.product(exponents.map((e, v) => P.pow(P.variable(`x${(g?.[v] ?? v) + 1}`), e)))),
        ),
      );
    const basis = groebnerBasis(
      P,
      ideal.relations.map((terms) => read(terms)),
    );
    const Py = UnivariatePolynomial(P, 'y');
    const product = Py.product(P.variables.names.map((name) => [P.neg(P.variable(name)), P.one]));
    expect(product.map((c) => P.format(normalForm(P, c, basis)))).toEqual(f.map(Q.format));
    for (const g of ideal.group.generators) {
      for (const terms of ideal.relations) expect(P.format(normalForm(P, read(terms, g), basis))).toBe('0');
    }
    expect(ideal.group.order).toBe(galoisGroup(text).order);
    expect(BigInt(ideal.degrees.reduce((a, b) => a * b))).toBe(ideal.group.order);
  },
);

test('relations over other fields', () => {
  expect(relations('x^3 - t').relations).toEqual(['x1^3 - t', 'x2^2 + x2*x1 + x1^2', 'x3 + x2 + x1']);
  expect(relations('x^4 - 2', { field: 'a^2 + 1' }).degrees).toEqual([4, 1, 1, 1]);
});

test('a relative resolvent divides the absolute one, and for the symmetric group is it', () => {
  const absolute = (f: string, invariant: string) => parse(Qy, String(resolvent(f, invariant)));
  const relative = (f: string, invariant: string) => parse(Qy, relations(f, { invariant }).resolvent!);
  expect(relative('2*x^4 + x - 1/3', 'x1*x2/5 + x3')).toEqual(absolute('2*x^4 + x - 1/3', 'x1*x2/5 + x3'));
  const part = relative('x^5 - 5*x + 12', 'x1 + x2');
  expect([Qy.degree(part), Qy.rem(absolute('x^5 - 5*x + 12', 'x1 + x2'), part)]).toEqual([5, []]);
  expect(relations('x^2 - 2', { invariant: '0' }).resolvent).toBe('y');
});

test('any triangular ideal gives resolvents relative to its group', () => {
  const P = ringOf(4);
  const terms = (text: string) => P.terms(parse(P, text));
  const set = ['x1^4 + x1^2 + 3', 'x2 + x1', 'x3^2 + x1^2 + 1', 'x4 + x3'].map(terms);
  const D4 = PermutationGroup.parse(['(1,2)', '(1,3)(2,4)']);
  expect(Qy.format(triangularResolvent(Q, set, D4, terms('x1*x2')))).toBe('y^2 - y + 3');
  expect(() => triangularResolvent(Q, set, symmetricGroup(4), terms('x1'))).toThrow('not one orbit');
  expect(() => triangularResolvent(Q, set, D4.conjugate([0, 2, 1, 3]), terms('x1'))).toThrow('not one orbit');
  expect(() => triangularResolvent(Q, set.with(1, terms('2*x2 + x1')), D4, terms('x1'))).toThrow('not monic');
});

test('a descent by hand checks its root and its invariant', () => {
  const top = relativeResolvents(Q, parse(Qy, 'y^3 - 3*y + 1'));
  const V = new Invariant([
    [
      [1, -1, 0],
      [1, 0, -1],
      [0, 1, -1],
    ],
  ]);
  expect(top.descend(V, Q.fromInteger(9n)).group.order).toBe(3n);
  expect(() => top.descend(V, Q.one)).toThrow('not a simple root');
  expect(() => top.resolvent(new Invariant([[[1, 0]]]))).toThrow('3 coefficients');
});

test.each([
  ['x^3 - 2', 'x^2 + 3', undefined, 2n],
  ['x^3 - 2', 'x^2 + 1', undefined, 1n],
  ['x^3 - 2', 'x^3 - 2', undefined, 6n],
  ['x^2 - 2', 'x^2 + 2', undefined, 1n],
  ['x^2 - 2', 'x^2 + 2', 'a^2 + 1', 2n],
  ['x^3 - t', 'x^2 + 3', undefined, 2n],
])('the splitting fields of %s and %s, over %s', (f, g, field, intersection) => {
  expect(disjoint(f, g, { field })).toMatchObject({ disjoint: intersection === 1n, intersection });
});

test('large splitting fields are refused', () => {
  expect(() => relations('x^4 + x + 1', { limits: { splittingDegree: 20 } })).toThrow('splittingDegree');
  expect(() => relations('x^150 + x + 3')).toThrow(expect.objectContaining({ code: 'limit' }));
});
