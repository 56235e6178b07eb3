import { translatingErrors } from '../../foundation/engine-caps.ts';
import { LimitError } from '../../foundation/errors.ts';

/** A WebAssembly module that is compiled when it is first asked for. Any lack of memory is a `LimitError`. */
export function lazyKernel<Exports extends object>(base64: string): () => Exports {
  let kernel: Exports | undefined;
  return () => (kernel ??= translatingErrors(instantiate(new WebAssembly.Module(decode(base64))) as Exports, asLimit));
}

/** A kernel traps with `unreachable` only where it cannot have the memory that it asks for. */
function asLimit(error: unknown): unknown {
  return error instanceof WebAssembly.RuntimeError && error.message.includes('unreachable')
    ? new LimitError('the computation needs more memory than a WebAssembly kernel can have, which is at most 4 GiB')
    : error;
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
