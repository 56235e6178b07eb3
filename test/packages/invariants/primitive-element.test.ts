import { describe, expect, test } from 'vitest';
import { denseValue } from '../../../categories/polynomials/dense-arithmetic.ts';
import { Rational, UnivariatePolynomial, ZmodP } from '../../../domains/index.ts';
import {
  type Degenerate,
  expressInTower,
  inElementary,
  parse,
  PrimitiveElement,
  Specialisation,
} from '../../../packages/index.ts';
import { readLinearGroup } from '../../../api/invariants/read-group.ts';
import { runExample } from '../../support/examples.ts';
import { ringFor } from './hironaka-check.ts';

const Q = Rational;
const [S4, D4, C4] = [['(1,2,3,4)', '(1,2)'], ['(1,3,2,4)', '(1,2)'], ['(1,3,2,4)']].map((texts) =>
  readLinearGroup(Q, texts),
);
const R = ringFor(S4);
const T = parse(R, 'x1*x2 + x3*x4');
const psi = parse(R, 'x1^2*x3 + x3^2*x2 + x2^2*x4 + x4^2*x1');
const dihedral = new PrimitiveElement(R, S4, D4, T);
const numbers = (...values: number[]) => values.map((value) => Q.fromInteger(BigInt(value)));

function regular<T extends { degenerate: false }>(outcome: T | Degenerate): T {
  if (outcome.degenerate) throw new Error(outcome.reason);
  return outcome;
}

/** The point (1, 2, 4, 9), and its elementary symmetric values. */
const point = numbers(1, 2, 4, 9);
const roots = Specialisation.ofRoots(Q, R, numbers(16, 77, 134, 72));

test("Colin's sections 3.4 and 3.5, as corrected", async () => {
  const E = inElementary(Q, R).field;
  const lines = (...texts: string[]) => texts.map((text) => `  ${E.format(parse(E, text))}`);
  expect((await runExample('primitive-element')).split('\n')).toEqual([
    'P + Q on 1, T, T^2:',
    ...lines('e1*e2 - 2*e3', '-e1', '0'),
    'P Q on 1, T, T^2:',
    ...lines(
      'e3*e1^3 - e4*e1^2 - 5*e3*e2*e1 + e2^3 + 4*e4*e2 + 4*e3^2',
      '-e2*e1^2 + 2*e3*e1 + e2^2 - 4*e4',
      'e1^2 - 2*e2',
    ),
    'on x^4 + 1 with T = -2, P + Q = 0',
    'on x^4 + 1 with T = -2, P Q = 8',
  ]);
});

describe('generically', () => {
  test('Example 3.2 has a denominator, by either method', () => {
    const [S3, S2] = [readLinearGroup(Q, '3T2'), readLinearGroup(Q, ['(1,2)'], 3)];
    const P = ringFor(S3);
    const values = inElementary(Q, P);
    const primitive = new PrimitiveElement(P, S3, S2, parse(P, 'x1*x2'));
    for (const method of ['system', 'gram-schmidt'] as const) {
      const coordinates = regular(primitive.over(values, method)).coordinates(parse(P, 'x1 + x2'));
      expect(coordinates.map((c) => values.field.format(c))).toEqual(['0', 'e2/e3', '-1/e3']);
    }
  });

  test('the two forms in the variables multiply back, for matrices and in characteristic 2', () => {
    const check = <C>(
      primitive: PrimitiveElement<readonly { coefficient: C; exponents: readonly number[] }[], C>,
      text: string,
    ) => {
      const { ring: P, theta, group } = primitive;
      const p = parse(P, text);
      const { numerators, denominator } = primitive.express(p);
      expect([...numerators, denominator].filter((c) => group.moving(P, c))).toEqual([]);
      expect(P.isZero(denominator)).toBe(false);
      expect(denseValue(P, numerators, theta)).toEqual(P.mul(p, denominator));
      const slope = denseValue(P, UnivariatePolynomial(P).derivative(primitive.minimalPolynomial()), theta);
      expect(denseValue(P, primitive.overDerivative(p), theta)).toEqual(P.mul(p, slope));
    };
    check(dihedral, 'x1^2*x2^2 + x3^2*x4^2');
    const [square, sign] = [readLinearGroup(Q, ['[0,1;-1,0]', '(1,2)']), readLinearGroup(Q, ['[-1,0;0,-1]'])];
    check(new PrimitiveElement(ringFor(square), square, sign, parse(ringFor(square), 'x1^2 + x1*x2')), 'x1*x2^3');
    const [S3, A3] = ['3T2', '3T1'].map((label) => readLinearGroup(ZmodP(2), label));
    check(
      new PrimitiveElement(ringFor(S3), S3, A3, parse(ringFor(S3), 'x1^2*x2 + x2^2*x3 + x3^2*x1')),
      'x1^3*x2 + x2^3*x3 + x3^3*x1',
    );
  });

  test('a tower gives coordinates on products of powers (Proposition 10.5)', () => {
    const [S3, S2, one] = [['(1,2,3)', '(1,2)'], ['(1,2)'], []].map((texts) => readLinearGroup(Q, texts, 3));
    const P = ringFor(S3);
    const values = inElementary(Q, P);
    const steps = [
      new PrimitiveElement(P, S3, S2, P.variable('x3')),
      new PrimitiveElement(P, S2, one, P.variable('x2')),
    ];
    const terms = expressInTower(steps, values, parse(P, 'x1^2'));
    // x1 = e1 - x2 - x3, and x1^2 = (x1 + x2) x1 - x1 x2 with x1 x2 = e2 - e1 x3 + x3^2.
    expect(terms.map(({ coefficient, exponents }) => [`${exponents}`, values.field.format(coefficient)])).toEqual([
      ['0,0', 'e1^2 - e2'],
      ['1,0', '-e1'],
      ['0,1', '-e1'],
      ['1,1', '1'],
    ]);
    expect(() => expressInTower([steps[0], steps[0]], values, P.one)).toThrow('step 2');
  });

  test('bad arguments are named', () => {
    expect(() => new PrimitiveElement(R, S4, C4, T)).toThrow('not primitive');
    expect(() => new PrimitiveElement(R, S4, D4, psi)).toThrow('not invariant');
    expect(() => dihedral.traceForm(T, psi)).toThrow('not invariant');
  });
});

describe('specialised', () => {
  const p = R.add(R.pow(T, 4), D4.reynolds(R, parse(R, 'x1^3*x2^2*x3')));

  test.each(['system', 'gram-schmidt'] as const)('%s gives the value at the roots', (method) => {
    const basis = regular(dihedral.over(roots, method));
    expect(basis.valueAt(p, R.evaluate(T, point))).toEqual(R.evaluate(p, point));
    expect(() => basis.valueAt(p, Q.one)).toThrow('no root');
  });

  test('a descent through a tower does too', () => {
    const middle = regular(roots.descend(D4, T, R.evaluate(T, point)));
    expect(middle.value(p)).toEqual(R.evaluate(p, point));
    const [own, other] = [R.evaluate(psi, point), R.evaluate(R.permute(psi, [1, 0]), point)];
    expect(middle.resolvent(C4, psi)).toEqual([Q.mul(own, other), Q.neg(Q.add(own, other)), Q.one]);
    const q = C4.reynolds(R, parse(R, 'x1^5*x3*x4^2'));
    expect(regular(middle.descend(C4, psi, own)).value(q)).toEqual(R.evaluate(q, point));
    expect(() => middle.value(q)).toThrow('not invariant');
  });

  test('each way to degenerate is an outcome', () => {
    // At (1, 1, 2, 3) the values of T are 7, 5 and 5.
    const repeated = Specialisation.ofRoots(Q, R, numbers(7, 17, 17, 6));
    expect(dihedral.over(repeated)).toMatchObject({ degenerate: true });
    expect(repeated.descend(D4, T, Q.fromInteger(5n))).toMatchObject({ degenerate: true });
    expect(regular(repeated.descend(D4, T, Q.fromInteger(7n))).value(p)).toEqual(R.evaluate(p, numbers(1, 1, 2, 3)));
    // For x^4 - x the resolvent is y^3 - 1, whose roots are distinct but have squares that sum to 0.
    const isotropic = Specialisation.ofRoots(Q, R, numbers(0, 0, 1, 0));
    expect(dihedral.over(isotropic, 'gram-schmidt')).toMatchObject({ reason: expect.stringContaining('"system"') });
    expect(dihedral.over(isotropic, 'system').degenerate).toBe(false);
  });
});
