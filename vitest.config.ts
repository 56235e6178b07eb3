import { defineConfig } from 'vitest/config';

// `vitest run --mode sweep` runs the long sweeps in place of the tests.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'sweep' ? 'test/**/*.sweep.ts' : 'test/**/*.test.ts'],
    testTimeout: mode === 'sweep' ? 1_200_000 : 120_000,
    isolate: false,
    maxWorkers: 2,
  },
}));
