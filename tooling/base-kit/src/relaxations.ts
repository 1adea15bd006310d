// Published rules that HL7's validator reads more loosely than they are written.
import { CORE_STRUCTURES, objectAt, objectsAt, stringAt, type JsonObject } from '@fhir-realms/core';

/** The vital-sign profiles require one of these of every component, which rules out a coded value or a flow rate. */
const VITAL_UNITS = 'http://hl7.org/fhir/ValueSet/ucum-vitals-common|4.0.1';

/** Defined as a string, but HL7's validator writes an integer. */
const ISSUE_COLUMN = `${CORE_STRUCTURES}operationoutcome-issue-col`;

/** The specification itself uses these extensions outside their stated contexts. */
const FURTHER_CONTEXTS: Readonly<Record<string, string>> = {
  [`${CORE_STRUCTURES}regex`]: 'ElementDefinition.type',
  [`${CORE_STRUCTURES}structuredefinition-normative-version`]: 'Element',
  [`${CORE_STRUCTURES}capabilitystatement-expectation`]: 'Element',
  [`${CORE_STRUCTURES}capabilitystatement-prohibited`]: 'Element',
};

/** Changes the definition in place, and returns it. */
export function relax(definition: JsonObject): JsonObject {
  const url = stringAt(definition, 'url') ?? '';
  for (const element of ['snapshot', 'differential'].flatMap((part) => objectsAt(definition[part], 'element'))) {
    const binding = objectAt(element, 'binding');
    if (element['path'] === 'Observation.component.value[x]' && binding?.['valueSet'] === VITAL_UNITS) {
      binding['strength'] = 'extensible';
    }
    if (url === ISSUE_COLUMN && element['path'] === 'Extension.value[x]') {
      element['type'] = [{ code: 'string' }, { code: 'integer' }];
    }
  }
  const expression = FURTHER_CONTEXTS[url];
  if (expression) definition['context'] = [...objectsAt(definition, 'context'), { type: 'element', expression }];
  return definition;
}
