// build/main.ts writes this module.
import type { PackedDefinitions } from '@fhir-realms/core';

export const format: number;
export const packed: PackedDefinitions;
