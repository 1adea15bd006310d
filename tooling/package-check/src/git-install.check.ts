import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { BAD, compile, fhirRealms, GOOD, realmNames, verdict } from './project.js';
import { evaluate, newFolder, run, write } from './shell.js';
import { copyOfRepository, REALMS } from './workspace.js';

let project: string;
let env: NodeJS.ProcessEnv;

/** A folder with every program on the PATH but pnpm. */
function withoutPnpm(): string {
  const bin = newFolder();
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter((one) => !one.includes('node_modules'));
  const programs = folders
    .filter(existsSync)
    .flatMap((one) => readdirSync(one).map((name) => [name, join(one, name)] as const));
  for (const [name, path] of new Map(programs.reverse())) {
    if (!/^(?:pnpm|pnpx|corepack)/.test(name)) symlinkSync(path, join(bin, name));
  }
  return bin;
}

beforeAll(async () => {
  env = { PATH: withoutPnpm() };
  project = newFolder();
  await run(project, ['npm', 'install', `git+${pathToFileURL(await copyOfRepository()).href}`], env);
  write(project, { 'good.json': GOOD, 'bad.json': BAD });
});

test('has every realm', async () => {
  const { stdout, stderr } = await fhirRealms(project, 'realms --format json', env);
  expect(stderr).toBe('');
  expect(realmNames(stdout)).toEqual(REALMS.map(({ folder }) => basename(folder)).sort());
});

test('validates a file', async () => {
  expect(await verdict(project, 'good.json --realm openelis', env)).toEqual([0]);
  expect(await verdict(project, 'bad.json', env)).toEqual([1, 'binding-required Patient.gender']);
});

test.each(['1.0', '3.0', '4.3', '5.0'])('validates as FHIR %s', async (version) => {
  write(project, { 'man.json': { resourceType: 'Patient', gender: 'man' } });
  expect(await verdict(project, `man.json --fhir-version ${version}`, env)).toEqual([
    1,
    'binding-required Patient.gender',
  ]);
});

test('validates XML of FHIR 1.4.0', async () => {
  write(project, {
    'old.xml': '<Patient xmlns="http://hl7.org/fhir"><animal><species><text value="Cat"/></species></animal></Patient>',
  });
  expect(await verdict(project, 'old.xml --fhir-version 1.4.0', env)).toEqual([0]);
  expect(await verdict(project, 'old.xml', env)).toEqual([1, 'unknown-property Patient']);
});

test('validates in worker threads', async () => {
  write(project, { 'many.ndjson': `${JSON.stringify(GOOD)}\n`.repeat(2000) + JSON.stringify(BAD) });
  expect(await verdict(project, 'many.ndjson --jobs 2', env)).toEqual([1, 'binding-required Patient.gender']);
});

test('has the page', async () => {
  expect(await fhirRealms(project, 'export-page site', env)).toMatchObject({ status: 0 });
  expect(readdirSync(join(project, 'site'))).toEqual(expect.arrayContaining(['index.html', 'worker.js']));
});

test('can be imported, with types', async () => {
  const imports = `import { validate } from 'fhir-realms/openelis'; import { OpenELISPatient } from 'fhir-realms/openelis/zod';`;
  const results = `[validate(${JSON.stringify(GOOD)}).valid, OpenELISPatient.safeParse({}).success]`;
  expect(await evaluate(project, imports, results)).toEqual([true, false]);
  write(project, { 'main.mts': `${imports}\n// @ts-expect-error\nconst patient: OpenELISPatient = {};` });
  expect(await compile(project, ['main.mts'], '--noEmit')).toBe('');
});
