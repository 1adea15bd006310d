import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    // Built packages run as they ship. Transforming megabytes of compiled definitions would take longer than the tests.
    server: { deps: { external: [/\/(?:dist|generated)\//] } },
    // Nothing keeps global state, so test files can share loaded modules.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
