import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The npm package that stands for each FHIR package, the one that wins last. The examples hold all of the core. */
export const HL7_PACKAGES = {
  'hl7.fhir.r4.core': 'hl7.fhir.r4.examples',
  'hl7.terminology.r4': 'hl7.terminology.r4',
  'hl7.fhir.uv.extensions.r4': 'hl7.fhir.uv.extensions.r4',
};

export function installedPackage(name: string): { folder: string; version: string } {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve(`${name}/package.json`);
  return { folder: dirname(manifest), version: (require(manifest) as { version: string }).version };
}
