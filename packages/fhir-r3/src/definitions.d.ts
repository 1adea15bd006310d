// build/main.ts writes this module.
import type { FhirBase, PackedDefinitions } from '@fhir-realms/core';

export const format: number;
export const packed: PackedDefinitions;
export const corrections: FhirBase['corrections'];
