import { corrections, format, packed } from '#definitions';
import { openDefinitions, type FhirBase } from '@fhir-realms/core';

/** FHIR 1.4.0, the May 2016 release, with its extensions, profiles and terminology. */
export const r2b: FhirBase = {
  format,
  packageName: '@fhir-realms/fhir-r2b',
  fhirVersion: '1.4.0',
  allowsJsonComments: true,
  findsEntriesById: true,
  impliesXhtmlNamespace: true,
  hasOptionalVitalSigns: true,
  definitions: openDefinitions(packed),
  corrections,
};
