// Compiles each folder of domains/kernels/assembly that has an index.ts into a module that exports its bytes.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { compileKernel } from './compile-kernel.ts';

const SOURCES = 'domains/kernels/assembly';
const GENERATED = 'domains/kernels/generated';
const OWN_FLAGS: Record<string, string[]> = { checksum: ['--importMemory'] };

const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// The kernels share code, so a change to any source makes them all stale.
const sources = readdirSync(SOURCES, { recursive: true }).map((path) => `${SOURCES}/${path}`);
const lastChange = Math.max(
  ...[...sources, 'tools/build-kernels.ts', 'tools/compile-kernel.ts', 'package-lock.json'].map(changed),
);

mkdirSync(GENERATED, { recursive: true });
for (const name of readdirSync(SOURCES)) {
  const [entry, target] = [`${SOURCES}/${name}/index.ts`, `${GENERATED}/${name}.ts`];
  if (!existsSync(entry) || changed(target) > lastChange) continue;
  writeFileSync(target, `export const binary: string = '${await compileKernel(entry, OWN_FLAGS[name])}';\n`);
}
