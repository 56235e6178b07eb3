import { describe, expect, test } from 'vitest';
import { transitiveGroup, transitiveGroups } from '../../../packages/groups/index.ts';
import { checkGroup, checkIdentification, checkInclusions } from './table-checks.ts';

// OEIS A002106.
const COUNTS = [1, 1, 2, 5, 5, 16, 7, 50, 34, 45, 8, 301, 9, 63, 104].map((count, i) => [i + 1, count]);

describe.each(COUNTS)('degree %i', (degree, count) => {
  test(`has ${count} groups, with the orders, properties and inclusions that it states`, () => {
    const groups = transitiveGroups(degree);
    expect(groups).toHaveLength(count);
    groups.forEach(checkGroup);
    groups.forEach(checkInclusions);
  }, 60_000);

  test('identifies conjugates of its groups', () => {
    const groups = transitiveGroups(degree);
    groups.filter(({ number }) => degree < 12 || number % 15 === 0).forEach(checkIdentification);
  }, 60_000);
});

test('labels are read or refused with the cause', () => {
  expect(String(transitiveGroup(' 5t3 '))).toBe('5T3 = F(5) = 5:4');
  expect(() => transitiveGroup('8T51')).toThrow(/numbered 1 to 50/);
  expect(() => transitiveGroup('16T1')).toThrow(expect.objectContaining({ code: 'unsupported' }));
  expect(() => transitiveGroup('8X1')).toThrow(/position 2/);
  expect(() => transitiveGroup('0T1')).toThrow(expect.objectContaining({ code: 'invalid' }));
});
