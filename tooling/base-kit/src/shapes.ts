import type { JsonObject, Shape } from '@fhir-realms/core';
import { compileSnapshot, rememberingParser, type StatedCorrection } from '@fhir-realms/core/build';
import { correctInvariants } from './corrections/apply.js';
import { relax } from './relaxations.js';
import type { Source, Sources } from './sources.js';

/** A package of examples also holds example profiles, which are its only ones without a snapshot. */
export function readStructureDefinitions(source: Source): JsonObject[] {
  return source('StructureDefinition')
    .filter((json) => json['snapshot'])
    .map(relax);
}

/** HL7's validator loads the extensions pack and THO over the specification, so a bare URL finds theirs. */
export function buildShapes(sources: Sources, corrections: readonly StatedCorrection[]): Shape[] {
  const parse = rememberingParser();
  return [sources.extensions, sources.terminology, sources.specification]
    .flatMap((source) => (source ? readStructureDefinitions(source) : []))
    .map((json) => compileSnapshot(correctInvariants(json, corrections), parse));
}
