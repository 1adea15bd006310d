import { buildBase, COMMON_CORRECTIONS, npmPackage, OF_R5 } from '@fhir-realms/base-kit';

await buildBase({
  sources: {
    specification: npmPackage('hl7.fhir.r5.core'),
    terminology: npmPackage('hl7.terminology.r5'),
    extensions: npmPackage('hl7.fhir.uv.extensions.r5'),
    expansions: npmPackage('hl7.fhir.r5.expansions'),
  },
  corrections: [...COMMON_CORRECTIONS, ...OF_R5],
});
