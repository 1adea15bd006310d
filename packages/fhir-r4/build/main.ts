import { writeFileSync } from 'node:fs';
import { definitionsModule, packDefinitions } from '@fhir-realms/core/build';
import { buildShapes } from './shapes.js';
import { buildTerminology } from './terminology.js';

const { valueSets, codeSystems } = buildTerminology();
const packed = packDefinitions({ shape: buildShapes(), valueSet: valueSets, codeSystem: codeSystems });
writeFileSync('dist/definitions.js', definitionsModule(packed));
