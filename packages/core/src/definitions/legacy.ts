import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';
import { upgradeElements } from './legacy-elements.js';

/** Whether a StructureDefinition has the form of FHIR 1.4.0. Its `fhirVersion` is too often wrong to tell. */
export function isLegacy(json: JsonObject): boolean {
  const hasOldProperty = ['baseType', 'contextType'].some((key) => json[key] !== undefined);
  return hasOldProperty || json['kind'] === 'datatype';
}

/** A 1.4.0 StructureDefinition in R4's form, as far as validation needs. */
export function upgradeDefinition(json: JsonObject): JsonObject {
  const [snapshot, differential] = ['snapshot', 'differential'].map((key) => objectsAt(json[key], 'element'));
  const rootName = stringAt(snapshot?.[0] ?? differential?.[0], 'path')?.split('.')[0];
  // The `baseType` of Age and its kin is their own name, though they are profiles of Quantity.
  const type = rootName ?? stringAt(json, 'baseType');
  const datatypeKind = /^[a-z]/.test(type ?? '') ? 'primitive-type' : 'complex-type';
  const upgraded = (key: string): JsonObject | undefined =>
    objectAt(json, key) && { element: upgradeElements(objectsAt(json[key], 'element'), snapshot ?? []) };
  return {
    ...json,
    type,
    baseType: undefined,
    kind: json['kind'] === 'datatype' ? datatypeKind : json['kind'],
    contextType: undefined,
    context: stringsAt(json, 'context').map((context) => upgradeContext(context, stringAt(json, 'contextType'))),
    snapshot: upgraded('snapshot'),
    differential: upgraded('differential'),
  };
}

function upgradeContext(context: string, contextType: string | undefined): JsonObject {
  if (contextType === 'extension') return { type: 'extension', expression: context };
  return { type: 'element', expression: context === '*' || context === 'Any' ? 'Element' : context };
}
