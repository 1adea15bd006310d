import { corrections, format, packed } from '#definitions';
import { openDefinitions, type FhirBase } from '@fhir-realms/core';

/** FHIR 4.3.0, with the HL7 extensions and the HL7 terminology. */
export const r4b: FhirBase = {
  format,
  packageName: '@fhir-realms/fhir-r4b',
  fhirVersion: '4.3.0',
  requiresUtf8Xml: true,
  definitions: openDefinitions(packed),
  corrections,
};
