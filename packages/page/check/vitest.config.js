import { defineConfig } from 'vitest/config';

// These files are not named *.test.ts, because `npm test` must not need a browser.
export default defineConfig({
  cacheDir: '../node_modules/.vite',
  test: { include: ['*.check.ts'], testTimeout: 180_000, hookTimeout: 120_000, expect: { poll: { timeout: 30_000 } } },
});
