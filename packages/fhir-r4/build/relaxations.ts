// Published rules that HL7's validator reads more loosely than they are written.
import { CORE_STRUCTURES, objectAt, objectsAt, stringAt, type JsonObject } from '@fhir-realms/core';

/** The vital-sign profiles require one of these of every component, which rules out an oxygen flow in L/min. */
const VITAL_UNITS = 'http://hl7.org/fhir/ValueSet/ucum-vitals-common|4.0.1';

/** The specification itself uses these extensions outside their stated contexts. */
const FURTHER_CONTEXTS: Readonly<Record<string, string>> = {
  [`${CORE_STRUCTURES}regex`]: 'ElementDefinition.type',
  [`${CORE_STRUCTURES}structuredefinition-normative-version`]: 'Element',
  [`${CORE_STRUCTURES}capabilitystatement-expectation`]: 'Element',
  [`${CORE_STRUCTURES}capabilitystatement-prohibited`]: 'Element',
};

/** Changes the definition in place. */
export function relax(definition: JsonObject): JsonObject {
  for (const element of objectsAt(objectAt(definition, 'snapshot'), 'element')) {
    const binding = objectAt(element, 'binding');
    if (element['path'] === 'Observation.component.value[x]' && binding?.['valueSet'] === VITAL_UNITS) {
      binding['strength'] = 'extensible';
    }
  }
  const expression = FURTHER_CONTEXTS[stringAt(definition, 'url') ?? ''];
  if (expression) definition['context'] = [...objectsAt(definition, 'context'), { type: 'element', expression }];
  return definition;
}
