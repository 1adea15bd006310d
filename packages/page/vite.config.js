import { defineConfig } from 'vite';

/** Installed realms import `core.js` by that name, and must get the very copy that the worker uses. */
const engine = {
  emptyOutDir: false,
  copyPublicDir: false,
  license: { fileName: 'third-party-engine.md' },
  lib: { entry: { worker: 'src/engine/worker.ts', core: 'src/engine/core.ts' }, formats: ['es'] },
  rolldownOptions: { output: { minify: true, chunkFileNames: 'assets/engine-[hash].js' } },
};

const page = {
  // pnpm packs the repository's LICENSE only where no file has a name like it.
  license: { fileName: 'third-party-page.md' },
  // The policy allows neither data: URLs nor the polyfill's `fetch`.
  assetsInlineLimit: 0,
  modulePreload: { polyfill: false },
};

export default defineConfig(({ mode }) => ({
  base: './',
  logLevel: 'warn',
  build: { reportCompressedSize: false, chunkSizeWarningLimit: 3000, ...(mode === 'engine' ? engine : page) },
}));
