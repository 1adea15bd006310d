import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { fromDstu2, isDstu2 } from './legacy-dstu2.js';
import { boundValueSet, upgradeBinding, upgradeElements } from './legacy-elements.js';

/** The releases whose StructureDefinitions differ from R4's. */
export type OlderForm = 'DSTU2' | '1.4.0' | 'STU3';

/** Whether a StructureDefinition has the form of DSTU2 or 1.4.0. Its `fhirVersion` is too often wrong to tell. */
export function isLegacy(json: JsonObject): boolean {
  const hasOldContext = json['contextType'] !== undefined && json['type'] === undefined;
  return hasOldContext || json['baseType'] !== undefined || json['kind'] === 'datatype' || isDstu2(json);
}

/** A profile of STU3 may look just like one of R4, so there the release that it is compiled on decides. */
export function olderFormOf(json: JsonObject, find: (url: string) => Shape | undefined): OlderForm | undefined {
  if (isLegacy(json)) return isDstu2(json) ? 'DSTU2' : '1.4.0';
  return find(`${CORE_STRUCTURES}Resource`)?.version?.startsWith('3.0.') ? 'STU3' : undefined;
}

/** The URL of the base, in a StructureDefinition of any release. */
export function baseUrlOf(json: JsonObject): string | undefined {
  return stringAt(json, 'baseDefinition') ?? stringAt(json, 'base');
}

/** A StructureDefinition of any release in R4's form, as far as validation needs. Each element keeps its index. */
export function upgradeDefinition(json: JsonObject): JsonObject {
  if (isLegacy(json)) return fromMay2016(isDstu2(json) ? fromDstu2(json) : json);
  const hasOldBinding = (list: string): boolean => objectsAt(json[list], 'element').some(boundValueSet);
  if (json['contextType'] === undefined && !hasOldBinding('differential') && !hasOldBinding('snapshot')) return json;
  // The readers take STU3's single `profile` and `targetProfile` as they are.
  return upgradeParts(json, (elements) => elements.map((one) => ({ ...one, binding: upgradeBinding(one) })));
}

function fromMay2016(json: JsonObject): JsonObject {
  const [snapshot = [], differential] = ['snapshot', 'differential'].map((key) => objectsAt(json[key], 'element'));
  const rootName = stringAt(snapshot[0] ?? differential?.[0], 'path')?.split('.')[0];
  // The `baseType` of Age and its kin is their own name, though they are profiles of Quantity.
  const type = rootName ?? stringAt(json, 'baseType');
  const datatypeKind = /^[a-z]/.test(type ?? '') ? 'primitive-type' : 'complex-type';
  return {
    ...upgradeParts(json, (elements) => upgradeElements(elements, snapshot)),
    type,
    baseType: undefined,
    kind: json['kind'] === 'datatype' ? datatypeKind : json['kind'],
  };
}

function upgradeParts(json: JsonObject, upgrade: (elements: JsonObject[]) => JsonObject[]): JsonObject {
  const upgraded = (key: string): JsonObject | undefined =>
    objectAt(json, key) && { element: upgrade(objectsAt(json[key], 'element')) };
  const contexts = stringsAt(json, 'context').flatMap((one) => upgradeContext(one, stringAt(json, 'contextType')));
  return {
    ...json,
    contextType: undefined,
    context: [...objectsAt(json, 'context'), ...contexts],
    snapshot: upgraded('snapshot'),
    differential: upgraded('differential'),
  };
}

function upgradeContext(context: string, contextType: string | undefined): JsonObject[] {
  if (contextType === 'extension') return [{ type: 'extension', expression: context }];
  // The releases' own extensions also write `Element,Resource`, and `@` before a path that recurs.
  return context.split(/, */).map((path) => ({
    type: 'element',
    expression: path === '*' || path === 'Any' ? 'Element' : path.replace(/^@/, ''),
  }));
}
