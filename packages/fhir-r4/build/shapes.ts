import type { JsonObject, Shape } from '@fhir-realms/core';
import { compileSnapshot, rememberingParser } from '@fhir-realms/core/build';
import { correctInvariants } from './corrections.js';
import { readResources } from './packages.js';
import { relax } from './relaxations.js';

/** HL7's validator loads the extensions pack and THO over the specification, so a bare URL finds theirs. */
const BY_PREFERENCE = ['hl7.fhir.uv.extensions.r4', 'hl7.terminology.r4', 'hl7.fhir.r4.examples'];

/** The examples package also holds two example profiles, which are its only ones without a snapshot. */
export function readStructureDefinitions(packageName: string): JsonObject[] {
  return readResources(packageName, 'StructureDefinition')
    .filter((json) => json['snapshot'])
    .map(relax);
}

export function buildShapes(): Shape[] {
  const parse = rememberingParser();
  return BY_PREFERENCE.flatMap(readStructureDefinitions).map((json) => compileSnapshot(correctInvariants(json), parse));
}
