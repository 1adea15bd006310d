import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectAt, objectsAt, stringAt, type JsonObject } from '../model/json.js';
import { compact } from './compact.js';
import { choiceAt, coreExtension } from './extensions.js';

/** A constraint of DSTU2 has only an XPath. Tools that know its FHIRPath put that in this extension. */
export const EXPRESSION_EXTENSION = 'structuredefinition-expression';

export function isDstu2(json: JsonObject): boolean {
  return json['baseDefinition'] === undefined && (stringAt(json, 'base') ?? json['constrainedType']) !== undefined;
}

/** A StructureDefinition of DSTU2 in the form of 1.4.0, which is the next. */
export function fromDstu2(json: JsonObject): JsonObject {
  const { base, constrainedType, ...rest } = json;
  const [root] = ['snapshot', 'differential'].flatMap((key) => objectsAt(json[key], 'element'));
  const type = stringAt(root, 'path')?.split('.')[0];
  const isNewType = !constrainedType && (json['kind'] === 'logical' || json['url'] === CORE_STRUCTURES + type);
  const converted = (key: string): JsonObject | undefined =>
    objectAt(json, key) && { element: objectsAt(json[key], 'element').map(convertElement) };
  return {
    ...rest,
    baseType: constrainedType ?? type,
    baseDefinition: base,
    derivation: base && (isNewType ? 'specialization' : 'constraint'),
    snapshot: converted('snapshot'),
    differential: converted('differential'),
  };
}

function convertElement(element: JsonObject, index: number, elements: JsonObject[]): JsonObject {
  const { nameReference, ...rest } = element;
  return compact({
    ...rest,
    contentReference: typeof nameReference === 'string' ? `#${nameReference}` : undefined,
    sliceName: isSliceWithSlicing(element, elements[index + 1]) ? element['name'] : undefined,
    constraint: objectsAt(element, 'constraint').map((constraint) => ({
      expression: coreExtension(constraint, EXPRESSION_EXTENSION),
      ...constraint,
    })),
  });
}

/** The first slice could carry the slicing. It then has a name, and says something that tells it from the others. */
function isSliceWithSlicing(element: JsonObject, next: JsonObject | undefined): boolean {
  if (!element['slicing'] || !element['name'] || element['max'] === '*') return false;
  return (
    objectsAt(element, 'type').some(({ profile }) => profile) ||
    (choiceAt(element, 'fixed') ?? choiceAt(element, 'pattern')) !== undefined ||
    stringAt(next, 'path')?.startsWith(`${stringAt(element, 'path')}.`) === true
  );
}
