#!/usr/bin/env node
// Runs a TypeScript script of the current package, which Node 20 cannot do by itself.
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [script = ''] = process.argv.splice(2, 1);
// Within the package, so that the script finds the package's dependencies.
const outfile = resolve('node_modules/.cache/run-typescript', `${basename(script, '.ts')}.mjs`);

await build({ entryPoints: [script], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
await import(pathToFileURL(outfile).href);
