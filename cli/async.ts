// `evariste/async` in Node, where the workers are the processes of the command line.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { useRuntime } from '../api/async/session.ts';
import { UnsupportedError } from '../foundation/errors.ts';
import { type Launch, WorkerProcess } from './execution/worker-process.ts';

export * from '../api/async/calls.ts';

/** The caller's other flags, such as `--eval`, would make a worker run something else. */
const INHERITED_FLAGS = /^--(?:max[-_]old[-_]space[-_]size=|stack[-_]size=|wasm-|disable-wasm)/;

useRuntime({
  cores: availableParallelism,
  platform({ threads, timeout, memory, plugins = [], worker }) {
    if (worker) throw new UnsupportedError('"worker" is for a browser; in Node the workers are processes');
    const launch: Launch = {
      setup: { plugin: plugins, limit: {}, threads, timeout, memory },
      directory: join(dirname(createRequire(import.meta.url).resolve('evariste/package.json')), 'dist/bin'),
      nodeFlags: process.execArgv.filter((flag) => INHERITED_FLAGS.test(flag)),
      taskEncoding: 'clone',
    };
    return { spawn: (...listeners) => new WorkerProcess(launch, ...listeners).unref() };
  },
});
