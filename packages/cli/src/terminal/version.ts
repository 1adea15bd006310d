import { readFileSync } from 'node:fs';

export function cliVersion(): string {
  const manifest = readFileSync(new URL(import.meta.resolve('@fhir-realms/cli/package.json')), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
