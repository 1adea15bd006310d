import { objectAt, objectsAt, stringAt, type JsonObject } from '@fhir-realms/core';
import { fromDstu2, inlineCodeSystem } from '@fhir-realms/core/build';

/** A published resource of DSTU2 as the resources that FHIR 1.4.0 would have for it. */
export function convertDstu2(resource: JsonObject): JsonObject[] {
  if (resource['resourceType'] === 'StructureDefinition') return [asOwnPrimitive(fromDstu2(resource))];
  const codeSystem = inlineCodeSystem(resource);
  if (!codeSystem) return [resource];
  const compose = objectAt(resource, 'compose');
  const include = [{ system: codeSystem['url'] }, ...objectsAt(compose, 'include')];
  return [codeSystem, { ...resource, codeSystem: undefined, compose: { ...compose, include } }];
}

/** DSTU2 defines `code` and its kin as profiles of another primitive, though elements have them as their type. */
function asOwnPrimitive(definition: JsonObject): JsonObject {
  const [name = '', constrained = ''] = [stringAt(definition, 'id'), stringAt(definition, 'baseType')];
  if (!/^[a-z]/.test(constrained) || constrained === name) return definition;
  const renamed = (view: string): JsonObject => ({
    element: objectsAt(definition[view], 'element').map((element) => ({
      ...element,
      path: stringAt(element, 'path')?.replace(constrained, name),
    })),
  });
  const views = { snapshot: renamed('snapshot'), differential: renamed('differential') };
  return { ...definition, baseType: name, derivation: 'specialization', ...views };
}
