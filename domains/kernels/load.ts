/** A WebAssembly module that is compiled when it is first asked for. */
export function lazyKernel<Exports>(base64: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= new WebAssembly.Instance(new WebAssembly.Module(decode(base64))).exports as Exports);
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
