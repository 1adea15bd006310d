import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { FhirBase } from '@fhir-realms/core';
import { baseDeclarations, definitionsModule, packDefinitions } from '@fhir-realms/core/build';
import { CORRECTIONS } from './corrections.js';
import { buildDefinitions } from './definitions.js';

const corrections = CORRECTIONS.filter(({ isOfContext }) => !isOfContext);
writeFileSync('dist/definitions.js', definitionsModule(packDefinitions(buildDefinitions('table')), corrections));

const { r2b } = (await import(pathToFileURL('dist/index.js').href)) as { r2b: FhirBase };
writeFileSync('dist/resources.d.ts', baseDeclarations(r2b));
