import type { JsonObject } from '@fhir-realms/core';
import type { Sources } from '../sources/overlay.js';

/** Everything that decides SUSHI's output for one guide version. */
export interface FshJob extends Sources {
  fhirVersion: string;
  canonical: string;
  version: string;
  /** The realm's JSON definitions, which FSH may refer to. */
  json: JsonObject[];
}
