import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Not *.test.ts, which `npm test` would run.
    include: ['src/*.check.ts'],
    globalSetup: 'src/scratch.ts',
    reporters: 'verbose',
    fileParallelism: false,
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
  },
});
