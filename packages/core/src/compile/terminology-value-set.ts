import { compact } from '../definitions/compact.js';
import {
  choiceValue,
  coreExtensions,
  extensionsAt,
  extensionValues,
  TOOLS_STRUCTURES,
} from '../definitions/extensions.js';
import { includesOf, inlineCodeSystem } from '../definitions/legacy-terminology.js';
import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject, type JsonValue } from '../model/json.js';
import type { ConceptSet, ValueSetData } from '../model/terminology.js';
import { compileCodeSystem } from './terminology-code-system.js';
import { namesOf } from './terminology-parts.js';

export const VALUE_SET_PARAMETER = `${TOOLS_STRUCTURES}valueset-parameter`;

/** Of an extension that declares a value set's parameter, or gives it a value. */
export function parameterName(extension: JsonValue | undefined): string | undefined {
  return extensionValues(extension, 'name').find((name) => typeof name === 'string');
}

/** Of any release. What is malformed is passed over; validating the resource reports it. */
export function compileValueSet(json: JsonObject): ValueSetData {
  const compose = objectAt(json, 'compose');
  const expansion = objectAt(json, 'expansion');
  const members = flattenContains(expansion);
  return compact({
    url: stringAt(json, 'url') ?? '',
    version: stringAt(json, 'version'),
    include: includesOf(json).map(compileConceptSet),
    exclude: objectsAt(compose, 'exclude').map(compileConceptSet),
    activeOnly: compose?.['inactive'] === false || undefined,
    expansion: groupBySystem(members.filter((member) => member['abstract'] !== true)),
    isExpansionPartial: (expansion && isPartial(expansion, members.length)) || undefined,
    supplements: coreExtensions(json, 'valueset-supplement').filter((url) => typeof url === 'string'),
    parameters: extensionsAt(json, VALUE_SET_PARAMETER).flatMap((one) => parameterName(one) ?? []),
    valueSets: compileContained(json, 'ValueSet', compileValueSet),
    codeSystems: compileContained(json, 'CodeSystem', compileCodeSystem),
  });
}

function compileConceptSet(set: JsonObject): ConceptSet {
  return compact({
    system: stringAt(set, 'system'),
    version: stringAt(set, 'version'),
    isPinned: stringAt(set, 'version') !== undefined || undefined,
    ...listConcepts(objectsAt(set, 'concept')),
    filters: objectsAt(set, 'filter').map((filter) => ({
      property: stringAt(filter, 'property') ?? '',
      op: stringAt(filter, 'op') ?? '',
      value: stringAt(filter, 'value') ?? '',
    })),
    valueSets: stringsAt(set, 'valueSet'),
  });
}

function listConcepts(concepts: JsonObject[]): Pick<ConceptSet, 'codes' | 'displays'> {
  return {
    codes: concepts.flatMap((concept) => stringAt(concept, 'code') ?? []),
    displays: concepts
      .map((concept) => [stringAt(concept, 'code') ?? '', ...namesOf(concept)])
      .filter((entry) => entry.length > 1),
  };
}

function flattenContains(holder: JsonObject | undefined): JsonObject[] {
  return objectsAt(holder, 'contains').flatMap((member) => [member, ...flattenContains(member)]);
}

function groupBySystem(members: JsonObject[]): ConceptSet[] {
  const coded = members.filter((member) => stringAt(member, 'code') !== undefined);
  return [...new Set(coded.flatMap((member) => stringAt(member, 'system') ?? []))].map((system) =>
    compact({ system, ...listConcepts(coded.filter((member) => member['system'] === system)) }),
  );
}

function isPartial(expansion: JsonObject, listed: number): boolean {
  const { total, offset } = expansion;
  const isLimit = (parameter: JsonObject): boolean =>
    parameter['name'] === 'filter' ||
    (parameter['name'] === 'limitedExpansion' && String(choiceValue(parameter)) !== 'false');
  return (
    (typeof total === 'number' && total > listed) ||
    (typeof offset === 'number' && offset > 0) ||
    objectsAt(expansion, 'parameter').some(isLimit) ||
    ['valueset-toocostly', 'valueset-unclosed'].some((name) => coreExtensions(expansion, name).includes(true))
  );
}

function compileContained<Data>(
  json: JsonObject,
  type: string,
  compile: (json: JsonObject) => Data,
): Record<string, Data> {
  return Object.fromEntries(
    objectsAt(json, 'contained')
      .flatMap((resource) => [resource, inlineCodeSystem(resource) ?? {}])
      .filter(({ resourceType }) => resourceType === type)
      .map((resource) => [`#${stringAt(resource, 'id') ?? ''}`, compile(resource)]),
  );
}
