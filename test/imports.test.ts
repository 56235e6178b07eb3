import { build } from 'esbuild';
import { expect, test } from 'vitest';

// The bundler erases imports of types, so what is left are the imports of values.
const { metafile } = await build({
  entryPoints: ['index.ts', 'api/registry.ts', 'packages/index.ts', 'domains/index.ts', 'cli/main.ts', 'cli/async.ts'],
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  outdir: 'unused',
  write: false,
  metafile: true,
});
const imports = Object.entries(metafile.inputs).flatMap(([file, { imports }]) =>
  imports.filter(({ external }) => !external).map(({ path }) => [file, path]),
);

/** The circles that a depth-first search closes, among the parts that `partOf` puts the files in. */
function circles(edges: string[][], partOf: (file: string) => string) {
  const next = new Map<string, Set<string>>();
  for (const [from, to] of edges.map((edge) => edge.map(partOf))) {
    if (from !== to) next.set(from, (next.get(from) ?? new Set()).add(to));
  }
  const [found, done] = [[] as string[], new Set<string>()];
  function visit(part: string, path: string[]) {
    if (path.includes(part)) return void found.push([...path.slice(path.indexOf(part)), part].join(' → '));
    if (done.has(part)) return;
    for (const other of next.get(part) ?? []) visit(other, [...path, part]);
    done.add(part);
  }
  for (const part of next.keys()) visit(part, []);
  return found;
}

test('the search finds a circle', () => {
  expect(
    circles(
      [
        ['a', 'b'],
        ['b', 'c'],
        ['c', 'b'],
      ],
      (file) => file,
    ),
  ).toEqual(['b → c → b']);
});

test('no files import values from each other in a circle', () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(circles(imports, (file) => file)).toEqual([]);
});

test('nor do the folders of the domains and the packages', () => {
  const inside = imports.filter(([from]) => /^(domains|packages)\//.test(from));
  expect(circles(inside, (file) => file.split('/').slice(0, 2).join('/'))).toEqual([]);
});
