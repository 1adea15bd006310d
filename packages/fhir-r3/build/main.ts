import { buildBase, npmPackage, type Source } from '@fhir-realms/base-kit';
import { upgradeDefinition } from '@fhir-realms/core/build';
import { CORRECTIONS } from './corrections.js';

/** STU3's own StructureDefinitions state no version, which is how a compiled base tells its release. */
function upgraded(source: Source): Source {
  return (type) =>
    type === 'StructureDefinition'
      ? source(type).map((json) => ({ version: '3.0.2', ...upgradeDefinition(json) }))
      : source(type);
}

await buildBase({
  sources: {
    specification: upgraded(npmPackage('hl7.fhir.r3.examples')),
    // Its codes are the same for every release, and R4's edition is installed already.
    terminology: npmPackage('hl7.terminology.r4'),
    extensions: upgraded(npmPackage('hl7.fhir.uv.extensions.r3')),
    expansions: npmPackage('hl7.fhir.r3.expansions'),
  },
  corrections: CORRECTIONS,
});
