import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Test files share loaded modules, to save time, except those that replace a module. */
const MOCKING = ['test/packages/galois/formal/no-roots.test.ts'];

// `vitest run --mode sweep` runs the long sweeps in place of the tests.
export default defineConfig(({ mode }) => ({
  // Examples and the manual import the package by name; here that means its source.
  resolve: {
    alias: [
      { find: /^evariste$/, replacement: source('index.ts') },
      { find: /^evariste\/async$/, replacement: source('cli/async.ts') },
      { find: /^evariste\/conformance$/, replacement: source('packages/conformance/index.ts') },
      { find: /^evariste\/registry$/, replacement: source('api/registry.ts') },
      { find: /^evariste\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    testTimeout: 120_000,
    maxWorkers: 2,
    projects:
      mode === 'sweep'
        ? [{ extends: true, test: { name: 'sweep', include: ['test/**/*.sweep.ts'], testTimeout: 1_200_000 } }]
        : [
            {
              extends: true,
              test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: MOCKING, isolate: false },
            },
            { extends: true, test: { name: 'isolated', include: MOCKING } },
          ],
  },
}));
