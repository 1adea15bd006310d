import { compact } from '../definitions/compact.js';
import { coreExtensions } from '../definitions/extensions.js';
import { objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';
import type { CodeSystemData, Concept } from '../model/terminology.js';
import { namesOf, propertyText } from './terminology-parts.js';

const CONTENTS = new Map<unknown, CodeSystemData['content']>([
  ['complete', 'complete'],
  ['fragment', 'fragment'],
  ['example', 'example'],
  ['examplar', 'example'], // 1.4.0's spelling
  ['not-present', 'not-present'],
  ['supplement', 'supplement'],
]);

/** FHIR's copy of DICOM's codes dates from 2015 and calls itself complete, but DICOM adds codes every year. */
const OUTGROWN = new Set(['http://dicom.nema.org/resources/ontology/DCM|01']);

/** Of any release. What is malformed is passed over; validating the resource reports it. */
export function compileCodeSystem(json: JsonObject): CodeSystemData {
  const concepts = flattenConcepts(json);
  const declared = (key: string): [string, JsonObject][] =>
    objectsAt(json, key).map((item) => [stringAt(item, 'code') ?? '', item]);
  const operatorsOf = (code: string): string[] =>
    declared('filter').flatMap(([other, item]) => (other === code ? stringsAt(item, 'operator') : []));
  return {
    ...compact({
      url: stringAt(json, 'url') ?? '',
      version: stringAt(json, 'version'),
      content: OUTGROWN.has(`${json['url']}|${json['version']}`)
        ? 'fragment'
        : (CONTENTS.get(json['content']) ?? (concepts.length > 0 ? 'complete' : 'not-present')),
      oid: objectsAt(json, 'identifier')
        .map((identifier) => stringAt(identifier, 'value'))
        .find((value) => value?.startsWith('urn:oid:')),
      supplements: stringAt(json, 'supplements'),
      // https://hl7.org/fhir/R4/codesystem-definitions.html#CodeSystem.caseSensitive
      ignoresCase: json['caseSensitive'] !== true || undefined,
      properties: Object.fromEntries(declared('property').map(([code, item]) => [code, stringAt(item, 'type') ?? ''])),
      filters: Object.fromEntries(declared('filter').map(([code]) => [code, operatorsOf(code)])),
    }),
    concepts,
  };
}

function flattenConcepts(json: JsonObject): Concept[] {
  const meanings = propertyMeanings(json);
  const concepts = new Map<string, Concept>();
  const links: [parent: string, child: string][] = [];

  function visit(item: JsonObject, parent?: string): void {
    const code = stringAt(item, 'code');
    if (code === undefined) return;
    if (parent !== undefined) links.push([parent, code]);
    const [display, ...designations] = namesOf(item);
    const concept: Concept = { code, display, designations };
    const properties = new Map<string, string[]>();
    for (const property of objectsAt(item, 'property')) {
      const name = stringAt(property, 'code');
      const value = propertyText(property);
      if (name === undefined || value === undefined) continue;
      const meaning = meanings.get(name) ?? name;
      if (meaning === 'parent' || meaning === 'subsumedBy') links.push([value, code]);
      else if (meaning === 'child') links.push([code, value]);
      else properties.set(name, [...(properties.get(name) ?? []), value]);
      if (meaning === 'inactive' && value === 'true') concept.inactive = true;
      if (meaning === 'status' && (value === 'retired' || value === 'inactive')) concept.inactive = true;
      if ((meaning === 'notSelectable' || meaning === 'abstract') && value === 'true') concept.abstract = true;
    }
    for (const child of coreExtensions(item, 'codesystem-subsumes')) links.push([code, String(child)]);
    if (!concepts.has(code)) concepts.set(code, compact({ ...concept, properties: Object.fromEntries(properties) }));
    for (const child of objectsAt(item, 'concept')) visit(child, code);
  }

  for (const item of objectsAt(json, 'concept')) visit(item);
  for (const [parent, child] of links) {
    const concept = concepts.get(child);
    if (concept && !concept.parents?.includes(parent)) (concept.parents ??= []).push(parent);
  }
  return [...concepts.values()];
}

/** A code system may give the standard properties its own codes: https://hl7.org/fhir/R4/codesystem.html#defined-props */
function propertyMeanings(json: JsonObject): Map<unknown, string | undefined> {
  return new Map(
    objectsAt(json, 'property').map((property) => [
      property['code'],
      stringAt(property, 'uri')?.split('http://hl7.org/fhir/concept-properties#')[1],
    ]),
  );
}
