import { UsageError, type FhirBase } from '@fhir-realms/core';
import { r2 } from '@fhir-realms/fhir-r2';
import { r2b } from '@fhir-realms/fhir-r2b';
import { r3 } from '@fhir-realms/fhir-r3';
import { r4 } from '@fhir-realms/fhir-r4';
import { r4b } from '@fhir-realms/fhir-r4b';
import { r5 } from '@fhir-realms/fhir-r5';

const BASES: readonly FhirBase[] = [r2, r2b, r3, r4, r4b, r5];

export function baseFor(fhirVersion: string): FhirBase {
  const base = BASES.find((one) => one.fhirVersion === fhirVersion);
  if (!base) throw new UsageError(`There is no base for FHIR ${fhirVersion}.`);
  return base;
}
