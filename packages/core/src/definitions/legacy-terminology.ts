import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectAt, objectsAt, stringsAt, type JsonObject } from '../model/json.js';
import { compact } from './compact.js';
import { coreExtension } from './extensions.js';

/** The code system that a ValueSet of DSTU2 defines, as a CodeSystem: https://hl7.org/fhir/DSTU2/valueset.html#internal */
export function inlineCodeSystem(valueSet: JsonObject): JsonObject | undefined {
  const inline = objectAt(valueSet, 'codeSystem');
  return (
    inline &&
    compact({
      resourceType: 'CodeSystem',
      id: valueSet['id'],
      url: inline['system'],
      version: inline['version'] ?? valueSet['version'],
      content: 'complete',
      caseSensitive: inline['caseSensitive'],
      concept: objectsAt(inline, 'concept').map(upgradeConcept),
    })
  );
}

function upgradeConcept(concept: JsonObject): JsonObject {
  const flags = { abstract: concept['abstract'], deprecated: coreExtension(concept, 'valueset-deprecated') };
  const subsumed = objectsAt(concept, 'modifierExtension').filter(
    ({ url }) => url === `${CORE_STRUCTURES}valueset-subsumes`,
  );
  return {
    ...concept,
    property: [
      ...Object.entries(flags).flatMap(([code, isSet]) => (isSet === true ? [{ code, valueBoolean: true }] : [])),
      ...subsumed.map(({ valueCode }) => ({ code: 'child', valueCode })),
    ],
    concept: objectsAt(concept, 'concept').map(upgradeConcept),
  };
}

/** What a ValueSet of any release includes, in R4's form. */
export function includesOf(valueSet: JsonObject): JsonObject[] {
  const system = objectAt(valueSet, 'codeSystem')?.['system'];
  const compose = objectAt(valueSet, 'compose');
  return [
    ...(system === undefined ? [] : [{ system }]),
    ...stringsAt(compose, 'import').map((url) => ({ valueSet: [url] })),
    ...objectsAt(compose, 'include'),
  ];
}
