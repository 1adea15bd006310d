import { Narrative } from './narrative.js';

/** FHIRPath's `htmlChecks()`: https://hl7.org/fhir/R4/fhirpath.html#functions */
export function htmlChecks(div: string): boolean {
  return new Narrative(div).faults.length === 0;
}
