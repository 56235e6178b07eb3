import { expect, test } from 'vitest';
import { familiarName, groupNamed, transitiveGroups } from '../../../packages/groups/index.ts';
import { FACTORS_HEADING } from '../../../packages/groups/names/familiar-name.ts';
import { areIsomorphic, MOST_COMPARED_ORDER } from '../../../packages/groups/names/isomorphism.ts';
import { MOST_STORED_DEGREE, storedName } from '../../../packages/groups/names/stored-names.ts';
import { primitiveGroups } from '../../../packages/groups/primitive/primitive-groups.ts';

test('every stored name is the one found, and reads back', () => {
  for (let n = 1; n <= MOST_STORED_DEGREE; n++) {
    for (const { label, group } of transitiveGroups(n)) {
      const name = familiarName(group);
      expect(storedName(label)).toBe(name);
      if (name.startsWith(FACTORS_HEADING)) continue;
      const read = groupNamed(name);
      expect(read.order, label).toBe(group.order);
      if (group.order <= MOST_COMPARED_ORDER) expect(areIsomorphic(read, group), label).toBe(true);
    }
  }
});

test('every named primitive group to degree 64 is recognized, and its name reads back', () => {
  for (let n = 5; n <= 64; n++) {
    for (const { name, group } of primitiveGroups(n).filter(({ isNamed }) => isNamed)) {
      const read = groupNamed(name);
      expect([familiarName(group), read.order]).toEqual([name, group.order]);
      if (read.degree === n) expect(familiarName(read)).toBe(name);
    }
  }
});
