#!/usr/bin/env node
// The command of a git install, which prepare.js builds, or else of a checkout.
import { existsSync } from 'node:fs';

const installed = new URL('../../dist/node_modules/@fhir-realms/cli/bin/fhir-realms.js', import.meta.url);
const ofCheckout = new URL('command.js', import.meta.url);

if (existsSync(installed)) {
  await import(installed.href);
} else if (existsSync(ofCheckout)) {
  const { fhirRealms } = await import('./command.js');
  process.exitCode = fhirRealms(process.argv.slice(2), process.cwd());
} else {
  console.error('fhir-realms is not built. Install it with npm, and let its scripts run.');
  process.exitCode = 2;
}
