// Level 3 would inline loops into their callers. V8 optimizes a hot function only for its next call, so the loops of a
// long-running caller would stay in baseline code.
const OPTIMIZATION = '--optimizeLevel 2 --shrinkLevel 0 --noAssert --uncheckedBehavior always';
const FLAGS = `${OPTIMIZATION} --runtime stub --enable simd --use abort=`.split(' ');

/** The WebAssembly module of an AssemblyScript file, in base 64. */
export async function compileKernel(entry: string, ownFlags: readonly string[] = []): Promise<string> {
  const { default: asc } = await import('assemblyscript/asc');
  let base64 = '';
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernel.wasm', ...FLAGS, ...ownFlags], {
    writeFile: (_path: string, bytes: Uint8Array | string) => void (base64 = Buffer.from(bytes).toString('base64')),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return base64;
}
