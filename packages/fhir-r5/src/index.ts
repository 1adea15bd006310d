import { corrections, format, packed } from '#definitions';
import { openDefinitions, type FhirBase } from '@fhir-realms/core';

/** FHIR 5.0.0, with the HL7 extensions and the HL7 terminology. */
export const r5: FhirBase = {
  format,
  packageName: '@fhir-realms/fhir-r5',
  fhirVersion: '5.0.0',
  hasStrictFormats: true,
  hasStrictCasts: true,
  keepsUuidsApart: true,
  requiresUtf8Xml: true,
  definitions: openDefinitions(packed),
  corrections,
};
