import { corrections, format, packed } from '#definitions';
import { openDefinitions, type FhirBase } from '@fhir-realms/core';

/** FHIR 4.0.1, with the HL7 extensions and the HL7 terminology. */
export const r4: FhirBase = {
  format,
  packageName: '@fhir-realms/fhir-r4',
  fhirVersion: '4.0.1',
  definitions: openDefinitions(packed),
  corrections,
};
