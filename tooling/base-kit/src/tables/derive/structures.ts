import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '@fhir-realms/core';
import { INDENT, joinWords } from '../read/outline.js';
import { shorten, STRUCTURES, VALUE_SETS } from '../read/urls.js';
import { boundValueSet, elementsOf, isConstraint } from './published.js';

const STATED_AS_JSON = /^(slicing$|maxLength$|fixed|pattern|minValue|maxValue)/;

/** The lines of the table for one published StructureDefinition. */
export function writeStructure(definition: JsonObject): string[] {
  const elements = ownElements(definition);
  const contexts = stringsAt(definition, 'context');
  const context = contexts.length > 0 ? [`@context ${stringAt(definition, 'contextType')} ${contexts.join(' ')}`] : [];
  const body = [...context, ...elements.flatMap((element) => writeElement(element, definition))];
  return [writeHeading(definition), ...body.map((line) => INDENT + line)];
}

function writeHeading(definition: JsonObject): string {
  const parent = shorten(stringAt(definition, 'baseDefinition') ?? '', STRUCTURES);
  const type = stringAt(elementsOf(definition, 'snapshot')[0], 'path');
  const words = [
    definition['abstract'] && 'abstract',
    definition['kind'],
    definition['id'],
    parent && `${isConstraint(definition) ? 'constrains' : 'extends'} ${parent}`,
    isConstraint(definition) && parent !== type && `as ${type}`,
  ];
  return words.filter(Boolean).join(' ');
}

function ownElements(definition: JsonObject): JsonObject[] {
  const differential = elementsOf(definition, 'differential');
  const snapshot = new Map(elementsOf(definition, 'snapshot').map((element) => [element['path'], element]));
  if (!isConstraint(definition)) {
    // Where a type's two views differ, validators read the snapshot. It lacks one invariant, which the differential has.
    const invariantsOf = (element: JsonObject | undefined): JsonObject[] => objectsAt(element, 'constraint');
    const stated = new Set([...snapshot.values()].flatMap(invariantsOf).map(({ key }) => key));
    const isLast = (invariant: JsonObject): boolean =>
      invariant === differential.flatMap(invariantsOf).findLast(({ key }) => key === invariant['key']);
    return differential.map((element) => {
      const complete = snapshot.get(element['path']);
      const lost = invariantsOf(element).filter((invariant) => !stated.has(invariant['key']) && isLast(invariant));
      return { ...complete, constraint: [...invariantsOf(complete), ...lost] };
    });
  }
  // Some profiles still constrain elements that their release no longer has. Either view may rename a choice.
  const isOfChoice = (path: string): boolean =>
    path.endsWith('[x]') ||
    snapshot.has(`${path}[x]`) ||
    path.includes('.extension.value') ||
    [...path.matchAll(/(?<=[a-z])[A-Z]/g)].some(({ index }) => snapshot.has(`${path.slice(0, index)}[x]`));
  return differential.filter(({ path }) => snapshot.has(path) || isOfChoice(String(path))).flatMap(splitSlicing);
}

/** A slice that carries the slicing becomes the slicing entry and the slice. */
function splitSlicing(element: JsonObject): JsonObject[] {
  const { slicing, ...slice } = element;
  return element['sliceName'] ? [{ path: element['path'], slicing }, slice] : [element];
}

function writeElement(element: JsonObject, definition: JsonObject): string[] {
  const path = relativePath(element);
  const isRoot = path === '.';
  // A prohibited `extension` is given a name, though it is no slice.
  const isSlice = !isRoot && isConstraint(definition) && !(element['name'] === 'extension' && element['max'] === '0');
  const slice = isSlice ? stringAt(element, 'name') : undefined;
  const binding = objectAt(element, 'binding');
  const words = [
    joinWords([slice ? `${path}:${slice}` : path]),
    isRoot && !isConstraint(definition) ? undefined : writeCardinality(element, definition),
    ...(isRoot ? [] : writeTypes(element)),
    writeContentReference(element, definition),
    binding && `${stringAt(binding, 'strength')}:${shorten(boundValueSet(element) ?? '', VALUE_SETS)}`,
    element['isModifier'] && '+modifier',
    element['mustSupport'] && '+mustSupport',
    ...stringsAt(element, 'representation').map((representation) => `+${representation}`),
  ];
  const details = [
    // The published `maxLength` is 0 where there is no limit.
    ...Object.entries(element)
      .filter(([key, value]) => STATED_AS_JSON.test(key) && (key !== 'maxLength' || value !== 0))
      .map(([key, value]) => `${key} ${JSON.stringify(value)}`),
    ...objectsAt(element, 'constraint').map(writeInvariant),
  ];
  return [words.filter(Boolean).join(' '), ...details.map((line) => INDENT + line)];
}

function writeInvariant({ severity, key, expression, xpath }: JsonObject): string {
  return [severity, key, expression ?? `xpath ${String(xpath).replace(/\s+/g, ' ').trim()}`].join(' ');
}

function relativePath(element: JsonObject | undefined): string {
  return stringAt(element, 'path')?.split('.').slice(1).join('.') || '.';
}

function writeCardinality({ min, max }: JsonObject, definition: JsonObject): string | undefined {
  // In a differential, a `min` of 0 without a `max` stands for "not stated".
  if (max === undefined && !min && isConstraint(definition)) return undefined;
  return [min, max].join('..');
}

function writeTypes(element: JsonObject): string[] {
  const profiles = new Map<string, string[]>();
  for (const type of objectsAt(element, 'type')) {
    const code = stringAt(type, 'code');
    if (code) profiles.set(code, [...(profiles.get(code) ?? []), ...stringsAt(type, 'profile')]);
  }
  return [...profiles].map(([code, urls]) =>
    urls.length > 0 ? `${code}(${urls.map((url) => shorten(url, STRUCTURES)).join('|')})` : code,
  );
}

function writeContentReference(element: JsonObject, definition: JsonObject): string | undefined {
  const label = stringAt(element, 'contentReference')?.slice(1);
  if (label === undefined || isConstraint(definition)) return undefined;
  return `#${relativePath(elementsOf(definition, 'snapshot').find(({ id, name }) => (id ?? name) === label))}`;
}
