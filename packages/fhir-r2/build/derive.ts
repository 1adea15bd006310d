import { writeTables } from '@fhir-realms/base-kit';
import { RELEASE } from './release.js';

await writeTables(RELEASE);
