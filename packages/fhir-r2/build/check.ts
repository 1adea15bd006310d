import { checkTables } from '@fhir-realms/base-kit';
import { r2 } from '@fhir-realms/fhir-r2';
import { RELEASE } from './release.js';

await checkTables(RELEASE, r2);
