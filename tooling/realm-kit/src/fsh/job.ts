import type { JsonObject } from '@fhir-realms/core';
import type { Sources } from '../sources/overlay.js';

/** Everything that decides SUSHI's output for one guide version. */
export interface FshJob extends Sources {
  canonical: string;
  version: string;
  /** The realm's JSON definitions, which FSH may refer to. */
  json: JsonObject[];
}

/** The npm package that stands for each FHIR package, the one that wins last. The examples hold all of the core. */
export const HL7_PACKAGES = {
  'hl7.fhir.r4.core': 'hl7.fhir.r4.examples',
  'hl7.terminology.r4': 'hl7.terminology.r4',
  'hl7.fhir.uv.extensions.r4': 'hl7.fhir.uv.extensions.r4',
};
