import { describe, expect, test } from 'vitest';
import { checkLaws } from '../../packages/conformance/index.ts';
import { createRegistry, DOMAINS } from '../../api/registry.ts';

const registry = createRegistry();

describe('every registered domain passes the laws of its categories', () => {
  test.each(registry.all(DOMAINS).map(({ example }) => example))('%s', (expression) => {
    expect(checkLaws(registry.domain(expression), { runs: 25 }).length).toBeGreaterThan(3);
  });
});

describe('domains nest', () => {
  test.each([
    'ZmodP(2)',
    'ZmodP(4294967291)',
    'ZmodP(170141183460469231731687303715884105727)',
    'IndexedExponents([x, y, z], degrevlex)',
    'UnivariatePolynomial(Integer)',
    'UnivariatePolynomial(IntegerMod(12))',
    'UnivariatePolynomial(UnivariatePolynomial(ZmodP(3), a))',
    'Fraction(UnivariatePolynomial(Integer))',
    'Fraction(SparseMultivariatePolynomial(ZmodP(5), [a, b]))',
    'TruncatedPowerSeries(UnivariatePolynomial(IntegerMod(4)), 3)',
    'SparseMultivariatePolynomial(Fraction(Integer), [x1, x2, y])',
    'SparseMultivariatePolynomial(SparseMultivariatePolynomial(IntegerMod(6), [a]), [x, y])',
    'DistributedMultivariatePolynomial(TruncatedPowerSeries(ZmodP(2), 2), [x, y], lex)',
    'DistributedMultivariatePolynomial(ZmodP(7), [x, y, z], degrevlex)',
  ])('%s', (expression) => {
    expect(checkLaws(registry.domain(expression), { runs: 12 }).length).toBeGreaterThan(10);
  });
});
