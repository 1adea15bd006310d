#!/usr/bin/env node
// The command of a git install, which prepare.js builds, or else of a built checkout.
import { existsSync } from 'node:fs';

const cli = ['../../dist/node_modules/@fhir-realms/cli/', '../../packages/cli/']
  .map((folder) => new URL(folder, import.meta.url))
  .find((folder) => existsSync(new URL('dist', folder)));

if (cli) {
  await import(new URL('bin/fhir-realms.js', cli).href);
} else {
  console.error(
    'fhir-realms is not built. Install it with npm, and let its scripts run. In a checkout, run "npm start".',
  );
  process.exitCode = 2;
}
