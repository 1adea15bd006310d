import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { FhirBase } from '@fhir-realms/core';
import { baseDeclarations, definitionsModule, packDefinitions } from '@fhir-realms/core/build';
import { CORRECTIONS } from './corrections.js';
import { buildShapes } from './shapes.js';
import { buildTerminology } from './terminology.js';

const { valueSets, codeSystems } = buildTerminology();
const packed = packDefinitions({ shape: buildShapes(), valueSet: valueSets, codeSystem: codeSystems });
writeFileSync('dist/definitions.js', definitionsModule(packed, CORRECTIONS));

const { r4 } = (await import(pathToFileURL('dist/index.js').href)) as { r4: FhirBase };
writeFileSync('dist/resources.d.ts', baseDeclarations(r4));
