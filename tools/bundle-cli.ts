// Bundles the command line and saves its bytecode: loading modules one by one would take longer than most jobs.
import { build, type BuildOptions } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';

const OUT = 'dist/bin';
const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
const shared: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  outdir: OUT,
  outExtension: { '.js': '.cjs' },
};

rmSync(OUT, { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: { program: 'cli/main.ts' },
  // The file is one function of `require`, which cli/start/load-program.ts calls.
  format: 'iife',
  globalName: 'program',
  banner: { js: '(function (require) {' },
  footer: { js: 'return program; })' },
  // Piscina starts its threads from its own files.
  external: ['piscina'],
  minifyWhitespace: true,
  legalComments: 'eof',
  supported: { 'dynamic-import': false },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
});
await build({
  ...shared,
  entryPoints: ['evariste', 'worker', 'save-code-cache'].map((name) => `cli/start/${name}.ts`),
  format: 'cjs',
});
chmodSync(`${OUT}/evariste.cjs`, 0o755);
spawnSync(process.execPath, [`${OUT}/save-code-cache.cjs`], { stdio: ['ignore', 'ignore', 'inherit'] });
rmSync(`${OUT}/save-code-cache.cjs`);
