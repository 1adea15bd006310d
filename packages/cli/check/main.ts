// Runs the Java command line on published packages and definitions.
import { existsSync } from 'node:fs';
import { checkLegacyPackages, checkSharedHealthFiles } from './legacy.js';
import { compareWithRecorded, validateExamples } from './medme.js';
import { REFERENCE } from './run.js';

if (existsSync(REFERENCE)) {
  console.log(`MedMe 0.9.24: ${compareWithRecorded('0.9.24')}`);
  console.log(`MedMe 0.9.25: its profiles apply to ${validateExamples('0.9.25').length} examples`);
  console.log(`FHIR 1.4.0: ${checkLegacyPackages()}`);
  console.log(`Shared Health: ${checkSharedHealthFiles()}`);
} else {
  console.log('cli: not checked, because ../shared/reference is absent');
}
