import { isObject, listAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';
import type { TypeShape } from '../model/shape.js';
import { compact } from './compact.js';
import { coreExtension } from './extensions.js';

export const SYSTEM_TYPE = 'http://hl7.org/fhirpath/System.';

/** R4 calls all three `System.String`, and labels some of them with the wrong FHIR type. */
export const SYSTEM_STRINGS: ReadonlyMap<string, string> = new Map([
  ['Resource.id', 'id'],
  ['Element.id', 'string'],
  ['Extension.url', 'uri'],
]);

/** An ElementDefinition's types, one for each code. */
export function readTypes(element: JsonObject): TypeShape[] {
  const byCode = new Map<string, TypeShape>();
  for (const json of objectsAt(element, 'type')) {
    const type = readType(json);
    if (!type) continue;
    const earlier = byCode.get(type.code);
    byCode.set(type.code, earlier ? unite(earlier, type) : type);
  }
  return [...byCode.values()];
}

/** Whether its type is one of FHIRPath's, which a profile restates but cannot change. */
export function hasSystemType(element: JsonObject): boolean {
  return objectsAt(element, 'type').some((type) => stringAt(type, 'code')?.startsWith(SYSTEM_TYPE));
}

function readType(json: JsonObject): TypeShape | undefined {
  const code = codeOf(json);
  if (code === undefined) return undefined;
  const versioning = stringAt(json, 'versioning');
  return compact<TypeShape>({
    code,
    profiles: profilesOf(json),
    targetProfiles: stringsAt(json, 'targetProfile'),
    aggregation: stringsAt(json, 'aggregation') as TypeShape['aggregation'],
    versioning: versioning === 'independent' || versioning === 'specific' ? versioning : undefined,
  });
}

function codeOf(type: JsonObject): string | undefined {
  const code = stringAt(type, 'code');
  if (!code?.startsWith(SYSTEM_TYPE)) return code;
  const stated = coreExtension(type, 'structuredefinition-fhir-type');
  const name = code.slice(SYSTEM_TYPE.length);
  return typeof stated === 'string' ? stated : name.charAt(0).toLowerCase() + name.slice(1);
}

function profilesOf(type: JsonObject): string[] {
  const extras = listAt(type, '_profile');
  return listAt(type, 'profile').flatMap((profile, index) => {
    if (typeof profile !== 'string') return [];
    const id = isObject(extras[index]) && coreExtension(extras[index], 'elementdefinition-profile-element');
    return typeof id === 'string' ? `${profile}#${id}` : profile;
  });
}

/** Entries for one code are alternatives, so one that names no profile allows everything. */
function unite(one: TypeShape, other: TypeShape): TypeShape {
  const either = <Item>(a?: Item[], b?: Item[]): Item[] | undefined => a && b && [...new Set([...a, ...b])];
  return compact({
    ...one,
    profiles: either(one.profiles, other.profiles),
    targetProfiles: either(one.targetProfiles, other.targetProfiles),
    aggregation: either(one.aggregation, other.aggregation),
  });
}
