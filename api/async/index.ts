// `evariste/async` in a browser. Node gets the same exports from cli/async.ts.
import { useRuntime } from './session.ts';
import { WEB_WORKERS } from './web-workers.ts';

export * from './calls.ts';

useRuntime(WEB_WORKERS);
