import { DATA_FORMAT } from '../model/definitions.js';
import { compileCorrections, type StatedCorrection } from './corrections.js';
import type { PackedDefinitions } from './packed.js';

/** The text of the module that holds a FHIR base's definitions. It exports `format`, `packed` and `corrections`. */
export function definitionsModule(packed: PackedDefinitions, corrections: readonly StatedCorrection[] = []): string {
  // One character beyond ASCII would make the engine hold the whole module in two bytes a character.
  const ascii = JSON.stringify({ packed, corrections: compileCorrections(corrections) }).replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `export const format = ${DATA_FORMAT};\nexport const { packed, corrections } = ${ascii};\n`;
}
