import { checkTables } from '@fhir-realms/base-kit';
import { r2b } from '@fhir-realms/fhir-r2b';
import { RELEASE } from './release.js';

await checkTables(RELEASE, r2b);
