import { buildBase, COMMON_CORRECTIONS, npmPackage } from '@fhir-realms/base-kit';

await buildBase({
  sources: {
    specification: npmPackage('hl7.fhir.r4b.core'),
    terminology: npmPackage('hl7.terminology.r4'),
    extensions: npmPackage('hl7.fhir.uv.extensions.r4'),
    expansions: npmPackage('hl7.fhir.r4b.expansions'),
  },
  corrections: COMMON_CORRECTIONS,
});
