import { objectsAt, type JsonObject } from '@fhir-realms/core';
import type { TableCorrection } from '../release.js';
import { restOf, wordsOf, type Line } from './outline.js';

/** Corrects the invariants of a StructureDefinition in place, and gives each its text and any FHIRPath under that. */
export function completeInvariants(
  definition: JsonObject,
  texts: readonly Line[],
  corrections: readonly TableCorrection[],
): JsonObject {
  const ownTexts = texts.find(({ text }) => text === definition['name'])?.children ?? [];
  const contextInvariant: string[] = [];
  for (const element of objectsAt(definition['differential'], 'element')) {
    element['constraint'] = objectsAt(element, 'constraint').flatMap((invariant) => {
      const correction = corrections.find(({ published }) => published === invariant['expression']);
      if (correction?.isOfContext) {
        contextInvariant.push(correction.corrected);
        return [];
      }
      const text = ownTexts.find((line) => wordsOf(line)[0] === invariant['key']);
      if (!text) throw new Error(`Write a text for ${String(invariant['key'])} of ${String(definition['name'])}`);
      const expression = correction?.corrected ?? invariant['expression'] ?? text.children[0]?.text;
      return { ...invariant, human: restOf(text, 1), expression };
    });
  }
  return { ...definition, contextInvariant };
}
