import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Every name here is promised to users. Add to the list deliberately, and never take from it.
const promised: Record<string, string[]> = JSON.parse(readFileSync('test/install/exports.json', 'utf8'));
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

test.each(Object.entries(promised))('%s exports what is promised, and nothing else', async (path, names) => {
  const source = exports[path].default.replace('./dist/', '../../').replace(/js$/, 'ts');
  expect(Object.keys(await import(/* @vite-ignore */ source)).sort()).toEqual(names);
});
