import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// `vitest run --mode sweep` runs the long sweeps in place of the tests.
export default defineConfig(({ mode }) => ({
  // Examples and the manual import the package by name; here that means its source.
  resolve: {
    alias: [
      { find: /^evariste$/, replacement: source('index.ts') },
      { find: /^evariste\/conformance$/, replacement: source('packages/conformance/index.ts') },
      { find: /^evariste\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    include: [mode === 'sweep' ? 'test/**/*.sweep.ts' : 'test/**/*.test.ts'],
    testTimeout: mode === 'sweep' ? 1_200_000 : 120_000,
    isolate: false,
    maxWorkers: 2,
  },
}));
