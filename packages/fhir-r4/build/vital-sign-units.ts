import { objectAt, objectsAt, type JsonObject } from '@fhir-realms/core';

/**
 * R4's vital signs profiles require a common unit of every component's value, which a coded value or a flow rate can
 * never have. HL7's validator reads the binding as extensible. Changes the definition in place, and returns it.
 */
export function relaxVitalSignUnits(definition: JsonObject): JsonObject {
  for (const element of ['snapshot', 'differential'].flatMap((part) => objectsAt(definition[part], 'element'))) {
    const binding = objectAt(element, 'binding');
    const isUnits = binding?.['valueSet'] === 'http://hl7.org/fhir/ValueSet/ucum-vitals-common|4.0.1';
    if (isUnits && element['path'] === 'Observation.component.value[x]') binding['strength'] = 'extensible';
  }
  return definition;
}
