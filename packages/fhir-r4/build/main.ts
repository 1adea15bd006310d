import { writeFileSync } from 'node:fs';
import { DATA_FORMAT } from '@fhir-realms/core';
import { packDefinitions } from '@fhir-realms/core/build';
import { buildShapes } from './shapes.js';
import { buildTerminology } from './terminology.js';

const { valueSets, codeSystems } = buildTerminology();
const packed = packDefinitions({ shape: buildShapes(), valueSet: valueSets, codeSystem: codeSystems });
// One character beyond ASCII would make the engine hold the whole module in two bytes a character.
const ascii = JSON.stringify(packed).replace(
  /[\u0080-\uffff]/g,
  (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
writeFileSync('dist/definitions.js', `export const format = ${DATA_FORMAT};\nexport const packed = ${ascii};\n`);
