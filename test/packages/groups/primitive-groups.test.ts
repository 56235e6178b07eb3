import { expect, test } from 'vitest';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { isPrimitive } from '../../../packages/groups/blocks.ts';
import { derivedSeries } from '../../../packages/groups/normal-subgroups.ts';
import { MOST_PRIMITIVE_DEGREE, primitiveGroups } from '../../../packages/groups/primitive/primitive-groups.ts';
import { transitiveGroups } from '../../../packages/groups/transitive-group.ts';

test('the counts are those of the classification, less A_n and S_n', () => {
  const counts = { 5: 5, 16: 22, 24: 5, 25: 28, 34: 2, 49: 40, 64: 74, 81: 155, 100: 38 };
  for (const [degree, count] of Object.entries(counts)) expect(primitiveGroups(+degree)).toHaveLength(count - 2);
  expect(primitiveGroups(4)).toEqual([]);
});

test('the orders agree with the table of transitive groups', () => {
  for (let n = 5; n <= 15; n++) {
    const orders = transitiveGroups(n).flatMap((G) => (G.primitive ? [G.order] : []));
    expect(
      primitiveGroups(n)
        .map((G) => G.order)
        .sort(),
    ).toEqual(orders.slice(0, -2).sort());
  }
});

test.each([9, 24, 28, 98])('the generators of degree %i give primitive groups of the stated orders', (n) => {
  for (const { group, order, perfectOrder } of primitiveGroups(n)) {
    const series = derivedSeries(new PermutationGroup(n, group.generators));
    expect([isPrimitive(group), series[0].order, series.at(-1).order]).toEqual([true, order, perfectOrder]);
  }
});

test('a degree outside the table is refused', () => {
  expect(() => primitiveGroups(MOST_PRIMITIVE_DEGREE + 1)).toThrow(/ends at degree 100/);
  expect(() => primitiveGroups(0)).toThrow(/positive integer/);
});
