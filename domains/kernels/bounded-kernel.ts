import { translatingErrors } from '../../foundation/engine-caps.ts';
import { LimitError } from '../../foundation/errors.ts';
import { lazyKernel } from './load.ts';

/** A kernel traps with `unreachable` only where it cannot have the memory that it asks for. */
function asLimit(error: unknown): unknown {
  return error instanceof WebAssembly.RuntimeError && error.message.includes('unreachable')
    ? new LimitError('the computation needs more memory than a WebAssembly kernel can have, which is at most 4 GiB')
    : error;
}

/** A kernel that is loaded on first use, and that answers a lack of memory with a `LimitError`. */
export function boundedKernel<Exports extends object>(base64: string): () => Exports {
  const load = lazyKernel<Exports>(base64);
  let kernel: Exports | undefined;
  return () => (kernel ??= translatingErrors(load(), asLimit));
}
