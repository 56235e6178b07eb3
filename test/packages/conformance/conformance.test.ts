import { expect, test } from 'vitest';
import { CommutativeRing, Field, IntegralDomain } from '../../../categories/index.ts';
import { Integer, IntegerMod, ZmodP } from '../../../domains/index.ts';
import { checkLaws, LawViolation } from '../../../packages/conformance/index.ts';

function violation(check: () => unknown): LawViolation {
  try {
    check();
  } catch (error) {
    if (error instanceof LawViolation) return error;
    throw error;
  }
  throw new Error('every law held');
}

test('a ring that is broken only for large products is caught, and the counterexample is shrunk', () => {
  const { name, characteristic, zero, one, equals, add, neg, toExpression } = Integer;
  const saturating = CommutativeRing.define<bigint>({
    ...{ name, characteristic, zero, one, equals, add, neg, toExpression },
    mul: (a, b) => (a * b > 1000n && a !== 1n && b !== 1n ? 1000n : a * b),
    random: (source) => BigInt(source.below(1000)),
  });
  const { law, counterexample } = violation(() => checkLaws(saturating));
  expect(law).toBe('multiplication distributes on the left');
  const [a, b, c] = counterexample.map(BigInt);
  expect(a * (b + c)).toBeGreaterThan(1000n);
  expect(a * (b + c)).toBeLessThan(1600n);
});

test('zero divisors are found in a ring that claims to have none', () => {
  const R = IntegerMod(6);
  const claimed = IntegralDomain.define({
    ...R,
    exquo: (a, b) => [0n, 1n, 2n, 3n, 4n, 5n].find((q) => b && R.mul(q, b) === a),
  });
  expect(violation(() => checkLaws(claimed)).message).toMatch(
    /IntegralDomain law "there are no zero divisors" at a = [234], b = [234]$/,
  );
});

test('an operation that throws is a violation', () => {
  const inverse = () => {
    throw new Error('not written');
  };
  expect(violation(() => checkLaws({ ...ZmodP(7), inverse })).message).toMatch(
    /Field law.*at a = 1 \(it throws: not written\)/,
  );
});

test('one category can be checked, with its ancestors', () => {
  expect(checkLaws(ZmodP(7), { category: CommutativeRing })).toContain('Monoid: one is neutral');
  expect(checkLaws(ZmodP(7), { category: CommutativeRing }).join()).not.toContain('Field');
  expect(violation(() => checkLaws(Integer, { category: Field })).category).toBe('Field');
});
