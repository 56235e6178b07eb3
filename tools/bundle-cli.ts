// Bundles the command line, which starts several times faster than its modules would load one by one.
import { build } from 'esbuild';

await build({
  entryPoints: { evariste: 'cli/main.ts' },
  outdir: 'dist/bin',
  bundle: true,
  format: 'esm',
  platform: 'node',
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
});
