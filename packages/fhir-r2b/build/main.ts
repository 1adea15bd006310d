import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { FhirBase } from '@fhir-realms/core';
import { baseDeclarations, definitionsModule, packDefinitions } from '@fhir-realms/core/build';
import { buildDefinitions } from './definitions.js';

writeFileSync('dist/definitions.js', definitionsModule(packDefinitions(buildDefinitions('table'))));

const { r2b } = (await import(pathToFileURL('dist/index.js').href)) as { r2b: FhirBase };
writeFileSync('dist/resources.d.ts', baseDeclarations(r2b));
