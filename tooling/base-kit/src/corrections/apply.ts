import { objectsAt, type JsonObject } from '@fhir-realms/core';
import type { StatedCorrection } from '@fhir-realms/core/build';

/** Corrects the invariants of a StructureDefinition in place, and returns it. */
export function correctInvariants(definition: JsonObject, corrections: readonly StatedCorrection[]): JsonObject {
  const elements = ['snapshot', 'differential'].flatMap((part) => objectsAt(definition[part], 'element'));
  for (const constraint of elements.flatMap((element) => objectsAt(element, 'constraint'))) {
    const correction = corrections.find(
      ({ published, key, isForKeyAlone }) =>
        published === constraint['expression'] && (!isForKeyAlone || key === constraint['key']),
    );
    if (correction && !correction.isAdvisory) constraint['expression'] = correction.corrected;
  }
  return definition;
}
