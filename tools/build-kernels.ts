// Compiles each folder of domains/kernels/assembly that has an index.ts into a module that exports its bytes.
import asc from 'assemblyscript/asc';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';

const SOURCES = 'domains/kernels/assembly';
const GENERATED = 'domains/kernels/generated';
const FLAGS = '-O3 --runtime stub --noAssert --enable simd --uncheckedBehavior always --use abort='.split(' ');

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
