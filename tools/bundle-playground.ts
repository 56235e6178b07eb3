// Builds the playground into one flat folder, which any static host can serve. tools/bundle.ts puts the worker there;
// after that, this file can run alone.
import { build, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';

/** KaTeX offers each font in three formats, and every browser that runs the library reads the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  setup: (bundler) =>
    bundler.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/,\s*url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, ''),
      loader: 'css',
    })),
};

/** What went into the page. */
export const { metafile } = await build({
  metafile: true,
  entryPoints: ['main.ts', 'layout-worker.ts', 'style.css', 'index.html', 'icon.svg'].map(
    (name) => `playground/${name}`,
  ),
  alias: { 'evariste/async': './api/async/index.ts' },
  loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
  plugins: [woff2Only],
  bundle: true,
  format: 'esm',
  target: 'es2023',
  minify: true,
  outdir: 'dist/playground',
  assetNames: '[name]',
});
