import { writeFileSync } from 'node:fs';
import { definitionsModule, packDefinitions } from '@fhir-realms/core/build';
import { buildDefinitions } from './definitions.js';

writeFileSync('dist/definitions.js', definitionsModule(packDefinitions(buildDefinitions('table'))));
