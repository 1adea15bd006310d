import { corrections, format, packed } from '#definitions';
import { openDefinitions, type FhirBase } from '@fhir-realms/core';

/** FHIR 3.0.2 (STU3), with the HL7 extensions and the HL7 terminology. */
export const r3: FhirBase = {
  format,
  packageName: '@fhir-realms/fhir-r3',
  fhirVersion: '3.0.2',
  findsEntriesById: true,
  definitions: openDefinitions(packed),
  corrections,
};
