import { corrections, format, packed } from '#definitions';
import { openDefinitions, type FhirBase } from '@fhir-realms/core';

/** FHIR 1.0.2 (DSTU2), with its extensions, profiles and terminology. */
export const r2: FhirBase = {
  format,
  packageName: '@fhir-realms/fhir-r2',
  fhirVersion: '1.0.2',
  allowsIdExtensions: true,
  allowsJsonComments: true,
  findsEntriesById: true,
  hasOptionalFullUrl: true,
  impliesXhtmlNamespace: true,
  hasOptionalVitalSigns: true,
  definitions: openDefinitions(packed),
  corrections,
};
