import type { JsonObject } from '@fhir-realms/core';

/** A StructureDefinition, ValueSet, CodeSystem or Questionnaire, and where its author wrote it. */
export interface SourceDefinition {
  resource: JsonObject;
  /** From the realm's root, with the line for FSH: `profiles/patient.fsh:12`. */
  file: string;
}
