import { objectAt, objectsAt, type JsonObject } from '@fhir-realms/core';

const VITAL_UNITS = 'http://hl7.org/fhir/ValueSet/ucum-vitals-common|4.0.1';

/**
 * The vital-sign profiles require every component to have one of a few units, which rules out a pulse oximetry with its
 * oxygen flow in L/min. HL7's validator reads that binding as extensible. Changes the definition in place.
 */
export function correctBindings(definition: JsonObject): JsonObject {
  for (const element of objectsAt(objectAt(definition, 'snapshot'), 'element')) {
    const binding = objectAt(element, 'binding');
    if (element['path'] === 'Observation.component.value[x]' && binding?.['valueSet'] === VITAL_UNITS) {
      binding['strength'] = 'extensible';
    }
  }
  return definition;
}
