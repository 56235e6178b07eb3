// Keeps the tables of labels out of the bundles, as one JSON file for each degree. Node reads a file when a job first
// needs it. A browser cannot do so within a synchronous call, so it and the bundlers get a module that imports them all.
// The `imports` of package.json choose between the two.
import type { Plugin } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { LABEL_DEGREES } from '../packages/groups/labels/label-format.ts';
import { labelTable } from '../packages/groups/labels/tables/index.ts';

const FOLDER = 'dist/labels';
const INDEX = /labels.tables.index\.ts$/;

/** Writes the tables, and the library's two ways to reach them. */
export function writeLabelFiles(): void {
  mkdirSync(FOLDER, { recursive: true });
  for (const n of LABEL_DEGREES) writeFileSync(`${FOLDER}/degree-${n}.json`, JSON.stringify(labelTable(n)));
  const onDemand = [
    "import { createRequire } from 'node:module';",
    'export const labelTable = (degree) => createRequire(import.meta.url)(`./degree-${degree}.json`);',
  ];
  const embedded = [
    ...LABEL_DEGREES.map((n) => `import degree${n} from './degree-${n}.json' with { type: 'json' };`),
    `const tables = { ${LABEL_DEGREES.map((n) => `${n}: degree${n}`).join(', ')} };`,
    'export const labelTable = (degree) => tables[degree];',
  ];
  writeFileSync(`${FOLDER}/on-demand.js`, `${onDemand.join('\n')}\n`);
  writeFileSync(`${FOLDER}/embedded.js`, `${embedded.join('\n')}\n`);
}

const replacingIndex = (contents: string): Plugin => ({
  name: 'label-tables',
  setup(bundler): void {
    bundler.onLoad({ filter: INDEX }, () => ({ contents }));
    bundler.onResolve({ filter: /^#label-tables$/ }, ({ path }) => ({ path, external: true }));
  },
});

/** Leaves the choice to whatever loads the library. */
export const labelsForLibrary: Plugin = replacingIndex("export { labelTable } from '#label-tables';");

/** The program's `require` starts from dist/bin. The path is a variable, or esbuild would embed all that it matches. */
export const labelsForCommand: Plugin = replacingIndex(`export function labelTable(degree) {
  const path = '../labels/degree-' + degree + '.json';
  return require(path);
}`);
