// V8 reserves 10 GB of address space for each WebAssembly memory, so that a trap can stand in for bounds checks. Under
// `ulimit -v` that fails, and only flags given to Node as it starts can prevent it.
import { readFileSync } from 'node:fs';

const NO_TRAP_HANDLER = '--disable-wasm-trap-handler';
/** Room for the heap and for every kernel twice, since a plugin brings its own copy of the library. */
const AMPLE_BYTES = 2 ** 37;
/** Without the trap handler a memory still reserves all that it may grow to, so each gets this share of the limit. */
const KERNEL_SHARE = 1 / 12;
const [PAGE_BYTES, MOST_PAGES] = [2 ** 16, 2 ** 16];

/** The soft limit, in bytes. Linux alone both enforces it and tells it. */
function addressSpace(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** The flags that this process lacks for the kernels to fit in its address space. Most often there are none. */
export function missingNodeFlags(): string[] {
  const bytes = addressSpace();
  if (bytes >= AMPLE_BYTES || !process.allowedNodeEnvironmentFlags.has(NO_TRAP_HANDLER)) return [];
  const pages = Math.min(Math.floor((bytes * KERNEL_SHARE) / PAGE_BYTES), MOST_PAGES);
  const isGiven = (flag: string): boolean => process.execArgv.some((given) => given.startsWith(flag.split('=')[0]));
  return [NO_TRAP_HANDLER, `--wasm-max-mem-pages=${pages}`].filter((flag) => !isGiven(flag));
}

/** Runs this command line again under those flags, and takes its exit status. */
export async function restartWith(flags: readonly string[]): Promise<void> {
  const { spawnSync } = await import('node:child_process');
  // Ctrl-C reaches the new process too, and the REPL outlives it.
  process.on('SIGINT', () => {});
  const args = [...process.execArgv, ...flags, ...process.argv.slice(1)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}
