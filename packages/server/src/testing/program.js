// The built server with FHIR R4, and two realms that misbehave. Its argument is JSON with the options to change.
import { existsSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { createValidator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { createServer } from '@fhir-realms/server';
import { answerCalls } from '@fhir-realms/server/worker';

const REALMS = {
  /** Keeps its thread busy until there is a file called `open`. */
  gate() {
    writeSync(2, 'at the gate');
    while (!existsSync('open'));
  },
  fatal: () => process.exit(7),
};

async function loadValidator({ realm }) {
  REALMS[realm]?.();
  const validator = createValidator({ base: r4 });
  return { validate: async (input, asked) => ({ result: validator.validate(input, asked), base: r4 }) };
}

function releaseOfRealm(realm) {
  if (!Object.hasOwn(REALMS, realm)) throw new Error(`There is no ${realm}.`);
  return r4.fhirVersion;
}

if (isMainThread) {
  const server = createServer({
    catalogue: { releases: [r4.fhirVersion], rootReleases: [], releaseOf: String, releaseOfRealm, realms: () => [] },
    script: new URL(import.meta.url),
    threads: 2,
    queue: 1000,
    timeout: 60,
    clientTimeout: 30,
    bodyBytes: 2 ** 26,
    softwareVersion: '1.0.0',
    log: console.error,
    ...JSON.parse(process.argv[2]),
  });
  console.log(`Listening on http://127.0.0.1:${await server.listen('127.0.0.1', 0)}/`);
} else await answerCalls(() => loadValidator);
