// Compiles each folder of domains/kernels/assembly that has an index.ts into a module that exports its bytes.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';

const SOURCES = 'domains/kernels/assembly';
const GENERATED = 'domains/kernels/generated';
// Level 3 would inline loops into their callers. V8 optimizes a hot function only for its next call, so the loops of a
// long-running caller would stay in baseline code.
const OPTIMIZATION = '--optimizeLevel 2 --shrinkLevel 0 --noAssert --uncheckedBehavior always';
const FLAGS = `${OPTIMIZATION} --runtime stub --enable simd --use abort=`.split(' ');
const OWN_FLAGS: Record<string, string[]> = { checksum: ['--importMemory'] };

async function compile(name: string): Promise<void> {
  const { default: asc } = await import('assemblyscript/asc');
  const flags = [...FLAGS, ...(OWN_FLAGS[name] ?? [])];
  const { error, stderr } = await asc.main([`${SOURCES}/${name}/index.ts`, '--outFile', 'kernel.wasm', ...flags], {
    writeFile(_path: string, bytes: Uint8Array | string): void {
      const base64 = Buffer.from(bytes).toString('base64');
      writeFileSync(`${GENERATED}/${name}.ts`, `export const binary: string = '${base64}';\n`);
    },
  });
  if (error) throw new Error(`Kernel ${name} does not compile:\n${stderr.toString()}`);
}

const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// The kernels share code, so a change to any source makes them all stale.
const sources = readdirSync(SOURCES, { recursive: true }).map((path) => `${SOURCES}/${path}`);
const lastChange = Math.max(...[...sources, 'tools/build-kernels.ts', 'package-lock.json'].map(changed));

mkdirSync(GENERATED, { recursive: true });
for (const name of readdirSync(SOURCES)) {
  if (existsSync(`${SOURCES}/${name}/index.ts`) && changed(`${GENERATED}/${name}.ts`) <= lastChange)
    await compile(name);
}
