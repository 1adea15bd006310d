// Runs HL7's FHIRPath tests by both routes. Each miss must be on the list, and be one by both.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { r4 } from '@fhir-realms/fhir-r4';
import { r5 } from '@fhir-realms/fhir-r5';
import { passesAsCommand, passesAsInvariant, readSuite } from './fhirpath-suite.js';
import { differences, failOn } from './known-list.js';
import { sharedFolder } from './shared.js';

const LIST = 'fhirpath-misses.json';
const BOTH = 'as an invariant and as a command';

const folder = sharedFolder('suites');
if (folder) {
  const misses = new Map<string, string>();
  for (const [release, base] of Object.entries({ r4, r5 })) {
    const tests = readSuite(join(folder, 'fhirpath.tar.gz'), release);
    const passed = { invariant: 0, command: 0 };
    for (const test of tests) {
      const [invariant, command] = [passesAsInvariant(test, base), passesAsCommand(test, base)];
      passed.invariant += Number(invariant);
      passed.command += Number(command);
      if (invariant && command) continue;
      misses.set(`${release}/${test.name}`, invariant ? 'as a command' : command ? 'as an invariant' : BOTH);
    }
    console.log(
      `FHIRPath, ${release} suite: of ${tests.length}, ${passed.invariant} as an invariant, ${passed.command} as a command`,
    );
  }
  const listed = JSON.parse(readFileSync(LIST, 'utf8')) as { reason: string; tests: string[] }[];
  failOn(differences(misses, new Map(listed.flatMap(({ tests }) => tests.map((name) => [name, BOTH])))), LIST);
}
