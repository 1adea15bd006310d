import { RELEASES } from '@fhir-realms/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { errorsOf, run, temporaryFolder } from '../../testing/command.js';
import { startServer, type TestServer } from '../../testing/server.js';
import { installedReleases, loadBase } from './bases.js';
import { InstalledRealms } from './installed.js';

const encounter = { resourceType: 'Encounter', status: 'planned', plannedStartDate: '2024' };
const files = { 'r5.json': encounter, 'bad.json': { resourceType: 'Patient', gender: 'man' } };

test('a base that is not installed is named', async () => {
  const nothing = new InstalledRealms([temporaryFolder({})]);
  expect(installedReleases(nothing)).toEqual(['4.0.1']);
  await expect(loadBase('3.0', nothing)).rejects.toThrow('npm install @fhir-realms/fhir-r3');
});

test.each([
  ['validate r5.json --fhir-version 5.0', {}],
  ['r5.json -version 5.0.0', {}],
  ['r5.json -ig hl7.fhir.r5.core#5.0.0', {}],
  ['validate r5.json', { 'fhir-realms.config.json': { files: [{ match: '*.json', fhirVersion: '5.0' }] } }],
  ['validate r5.json --ig ig', { 'ig/package.json': { name: 'ig', fhirVersions: ['5.0.0'] } }],
  ['convert r5.json --format xml', {}],
  ['fhirpath plannedStartDate r5.json --fhir-version R5', {}],
  ['explain ActorDefinition --fhir-version 5.0', {}],
])('%s takes R5, with %j', (args, more) => {
  const { status, stderr } = run(args, { cwd: temporaryFolder({ ...files, ...more }) });
  expect(status, stderr).toBe(0);
});

test('the release of a resource that fails is named', () => {
  const { status, stdout } = run('validate r5.json', { cwd: temporaryFolder(files) });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/--fhir-version\s+5\.0\.0/)]);
});

describe.each(RELEASES)('FHIR $fhirVersion', ({ fhirVersion }) => {
  const errorsIn = (input: string) => {
    const args = `validate - --fhir-version ${fhirVersion} --format ndjson`;
    return errorsOf(JSON.parse(run(args, { cwd: import.meta.dirname, input }).stdout));
  };

  test('an outcome is valid in that release', () => {
    const args = `validate bad.json --fhir-version ${fhirVersion} --format outcome`;
    const { stdout } = run(args, { cwd: temporaryFolder(files) });
    expect([stdout, errorsIn(stdout)]).toEqual([expect.stringContaining('"Patient.gender"'), []]);
  });

  test.each(['json', 'xml'])("the server's %s is valid in that release", async (format) => {
    const accept = `application/fhir+${format}; fhirVersion=${fhirVersion.slice(0, 3)}`;
    const metadata = await server.send('metadata', { headers: { accept } });
    expect([metadata.text, errorsIn(metadata.text)]).toEqual([expect.stringContaining(`"${fhirVersion}"`), []]);

    const headers = { accept, 'content-type': accept.replace('xml', 'json') };
    const { text } = await server.post('$validate', { resourceType: 'Patient', gendr: 'male' }, headers);
    expect([text, errorsIn(text)]).toEqual([expect.stringContaining(`in FHIR ${fhirVersion}`), []]);
  });
});

let server: TestServer;
beforeAll(async () => void (server = await startServer('--no-config --jobs 1', import.meta.dirname)));
afterAll(() => server.stop());
