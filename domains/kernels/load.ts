import { LimitError } from '../../foundation/errors.ts';

/** A WebAssembly module that is compiled when it is first asked for. With no room for its memory, that is a `limit`. */
export function lazyKernel<Exports>(base64: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= instantiate(new WebAssembly.Module(decode(base64))) as Exports);
}

function instantiate(module: WebAssembly.Module): WebAssembly.Exports {
  try {
    return new WebAssembly.Instance(module).exports;
  } catch (error) {
    if (!(error instanceof RangeError && /memory/i.test(error.message))) throw error;
    throw new LimitError(
      'there is no address space for a WebAssembly kernel; raise `ulimit -v`, or start Node 20.15 or later with ' +
        '--disable-wasm-trap-handler --wasm-max-mem-pages=10000',
    );
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
