import assert from 'node:assert/strict';
import { errorsOf, validate } from './run.js';

const PACKAGES = ['core', 'expansions'].flatMap((name) => ['-ig', `fhir-1.4.0/hl7.fhir.r2b.${name}.tgz`]);
const PROFILES = 'http://sharedhealth.exchange/fhir/StructureDefinition';

/** The release's own packages give its version, and change no verdict. */
export function checkLegacyPackages(): string {
  const results = validate(['fhir-1.4.0/examples', ...PACKAGES]);
  assert(results.some(({ valid }) => valid));
  assert.deepEqual(errorsOf(results), errorsOf(validate(['fhir-1.4.0/examples', '-version', '1.4'])));
  return `${results.length} examples have the same errors with its packages as with -version`;
}

/** XML differentials that state the wrong FHIR version, and a value set that is only an expansion. */
export function checkSharedHealthFiles(): string {
  const organization = (line: string[], state: string): string =>
    JSON.stringify({ resourceType: 'Organization', name: 'Invented Pharmacy', address: [{ line, state }] });
  const files = ['telus-profile-org.xml', 'telus-address.xml', 'telus-states.json', 'telus-oo2-input.xml'];
  for (const guides of [['-ig', 'prescribeit'], files.flatMap((file) => ['-ig', `prescribeit/${file}`])]) {
    const args = ['-', ...guides, '-profile', `${PROFILES}/profile-organization-tpr`];
    assert.deepEqual(errorsOf(validate(args, organization(['1'], 'AB'))), []);
    assert.deepEqual(errorsOf(validate(args, organization(['1', '2', '3'], 'ZZ'))), [
      'stdin too-many Organization.address[0]',
      'stdin binding-required Organization.address[0].state',
    ]);
  }
  return 'its profiles apply, from a folder and from single files';
}
