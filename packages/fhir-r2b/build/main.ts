import { buildFromTables } from '@fhir-realms/base-kit';
import { RELEASE } from './release.js';

await buildFromTables(RELEASE);
