#!/usr/bin/env node
// Bundles the given entry points of the current package into dist/. Node loads a few large files much sooner than many
// small ones. Dependencies and `#` imports stay external; a `.cts` entry becomes CommonJS. Entries after a `+` are
// bundled apart: they copy what they share with the earlier ones, where sharing would cut those into more files.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const groups = process.argv
  .slice(2)
  .join(' ')
  .split(' + ')
  .map((group) => group.split(' '));
const isCommonJs = (/** @type {string} */ entry) => entry.endsWith('.cts');

/** @type {import('esbuild').BuildOptions} */
const shared = {
  bundle: true,
  packages: 'external',
  external: ['#*'],
  platform: 'neutral',
  target: 'es2023',
  outbase: 'src',
  outdir: 'dist',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  ...groups.map((entries) =>
    build({ ...shared, entryPoints: entries.filter((entry) => !isCommonJs(entry)), format: 'esm', splitting: true }),
  ),
  // Only for this platform does esbuild mark the exports so that Node can import them by name.
  build({
    ...shared,
    entryPoints: groups.flat().filter(isCommonJs),
    platform: 'node',
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
  }),
]);
