import { objectsAt, type JsonObject } from '@fhir-realms/core';
import { CORRECTIONS } from './corrections.js';
import { restOf, wordsOf, type Line } from './outline.js';

/** Corrects the invariants of a StructureDefinition in place, and gives each its text. */
export function completeInvariants(definition: JsonObject, texts: readonly Line[]): JsonObject {
  const ownTexts = texts.find(({ text }) => text === definition['name'])?.children ?? [];
  const contextInvariant: string[] = [];
  for (const element of objectsAt(definition['differential'], 'element')) {
    element['constraint'] = objectsAt(element, 'constraint').flatMap((invariant) => {
      const correction = CORRECTIONS.find(({ published }) => published === invariant['expression']);
      if (correction?.isOfContext) {
        contextInvariant.push(correction.corrected);
        return [];
      }
      const text = ownTexts.find((line) => wordsOf(line)[0] === invariant['key']);
      if (!text) throw new Error(`Write a text for ${String(invariant['key'])} of ${String(definition['name'])}`);
      return { ...invariant, human: restOf(text, 1), expression: correction?.corrected ?? invariant['expression'] };
    });
  }
  return { ...definition, contextInvariant };
}
