// Compiles each folder of domains/kernels/assembly that has an index.ts into a module that exports its bytes.
import asc from 'assemblyscript/asc';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';

const SOURCES = 'domains/kernels/assembly';
const GENERATED = 'domains/kernels/generated';
// Level 3 would inline loops into their callers. V8 optimizes a hot function only for its next call, so the loops of a
// long-running caller would stay in baseline code.
const FLAGS =
  '--optimizeLevel 2 --shrinkLevel 0 --runtime stub --noAssert --enable simd --uncheckedBehavior always --use abort='.split(
    ' ',
  );

async function compile(name: string): Promise<void> {
  const { error, stderr } = await asc.main([`${SOURCES}/${name}/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile(_path: string, bytes: Uint8Array | string): void {
      const base64 = Buffer.from(bytes).toString('base64');
      writeFileSync(`${GENERATED}/${name}.ts`, `export const binary: string = '${base64}';\n`);
    },
  });
  if (error) throw new Error(`Kernel ${name} does not compile:\n${stderr.toString()}`);
}

mkdirSync(GENERATED, { recursive: true });
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : readdirSync(SOURCES)) {
  if (existsSync(`${SOURCES}/${name}/index.ts`)) await compile(name);
}
