import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../categories/index.ts';

test('the manual states every limit with its default', () => {
  const rows = readFileSync('docs/limits.md', 'utf8').matchAll(/^\| `(\w+)` \| ([\d,]+) \|/gm);
  expect(Object.fromEntries([...rows].map(([, name, most]) => [name, Number(most.replaceAll(',', ''))]))).toEqual(
    DEFAULT_LIMITS,
  );
});
