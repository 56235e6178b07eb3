import { test } from 'vitest';
import { transitiveGroups } from '../../../packages/groups/index.ts';
import { checkGroup, checkIdentification, checkInclusions } from './table-checks.ts';

test.each([12, 13, 14, 15])(
  'every group of degree %i is as stated, and is identified',
  (degree) => {
    for (const check of [checkGroup, checkInclusions, checkIdentification]) transitiveGroups(degree).forEach(check);
  },
  600_000,
);
