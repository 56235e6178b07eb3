// Bundles the library and the command line: loading modules one by one would take longer than most jobs.
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { missingNodeFlags } from '../cli/execution/address-space.ts';
import { labelsForCommand, labelsForLibrary, writeLabelFiles } from './bundle-labels.ts';
import { avoidCloning } from './bundle-spreads.ts';

const OUT = 'dist/bin';
const WORKER = 'dist/playground/worker.js';
const { version, exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  version: string;
  exports: Record<string, { node?: string; default?: string }>;
};
const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  outdir: OUT,
  outExtension: { '.js': '.cjs' },
} satisfies BuildOptions;

/** Commander loads `child_process` for a feature that we do not use, and it is slow to load. */
const lightCommander: Plugin = {
  name: 'light-commander',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /node_modules.commander/.test(importer) ? { path: 'node:path', external: true } : undefined,
    ),
};

/** The layout of graphs is a file of its own, which only a job that draws loads. */
const layoutOnDemand: Plugin = {
  name: 'layout-on-demand',
  setup(bundler): void {
    const contents = "export const layOut = (...args) => require('./layout.cjs').layOut(...args);";
    bundler.onLoad({ filter: /pictures.layout\.ts$/ }, () => ({ contents }));
    bundler.onResolve({ filter: /^\.\/layout\.cjs$/ }, ({ path }) => ({ path, external: true }));
  },
};

for (const folder of [OUT, 'dist/shared', dirname(WORKER)]) rmSync(folder, { recursive: true, force: true });
writeLabelFiles();
const library = await build({
  metafile: true,
  entryPoints: Object.values(exports)
    .flatMap((entry) => [entry.default, entry.node])
    .flatMap((path) => path?.replace(/dist\/(.*)js$/, '$1ts') ?? []),
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  // inversify is embedded: as installed, its many modules take longer to load than all of ours.
  external: ['immer', 'fast-check', 'node:*'],
  plugins: [labelsForLibrary],
  outdir: 'dist',
  chunkNames: 'shared/[hash]',
});

// A worker in a browser has no import map, so its one file holds all that it needs. The package has room for one copy,
// which lies in the playground so that that folder can be served alone.
await build({
  entryPoints: ['api/async/worker.ts'],
  bundle: true,
  format: 'esm',
  target: 'es2023',
  minify: true,
  outfile: WORKER,
});
writeFileSync('dist/api/async/worker.js', "import '../../playground/worker.js';\n");

const { metafile } = await build({
  metafile: true,
  ...shared,
  entryPoints: { program: 'cli/main.ts' },
  // The file is one function of `require`, which cli/start/load-program.ts calls.
  format: 'iife',
  globalName: 'program',
  banner: { js: '(function (require) {' },
  footer: { js: 'return program; })' },
  plugins: [lightCommander, labelsForCommand, layoutOnDemand],
  minify: true,
  supported: { 'dynamic-import': false },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
});
await build({
  ...shared,
  entryPoints: ['evariste', 'worker', 'watchdog', 'save-code-cache'].map((name) => `cli/start/${name}.ts`),
  format: 'cjs',
});
await build({ ...shared, entryPoints: ['pictures/layout.ts'], format: 'cjs', minify: true });

for (const path of [...Object.keys(library.metafile.outputs), WORKER, `${OUT}/program.cjs`]) avoidCloning(path);

const page = await import('./bundle-playground.ts');

const embedded = new Set(
  Object.keys({ ...metafile.inputs, ...page.metafile.inputs }).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  ),
);
const notices = [...embedded].flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copyright)/i.test(file))
    .map((file) => `# ${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`),
);
for (const folder of [OUT, dirname(WORKER)]) writeFileSync(`${folder}/THIRD-PARTY-LICENSES.txt`, notices.join('\n'));
chmodSync(`${OUT}/evariste.cjs`, 0o755);

// esbuild leaves Unicode in regular expressions, and one such character would make the whole file slow to read.
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(`${OUT}/program.cjs`, readFileSync(`${OUT}/program.cjs`, 'utf8').replace(/[\u0080-\uffff]/g, escaped));

// `all` comes last, or the others would start from it.
for (const name of ['galois', 'factor', 'resolvent', 'all']) {
  execFileSync(process.execPath, [...missingNodeFlags(), `${OUT}/save-code-cache.cjs`, name], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
rmSync(`${OUT}/save-code-cache.cjs`);
