import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fhirRealms, GOOD, projectWith, verdict } from './project.js';
import { evaluate, readJson, readText, write } from './shell.js';

const MEDME = 'node_modules/@fhir-realms/medme';
const OWN_CORE = `./${MEDME}/node_modules/@fhir-realms/core/dist/index.js`;
const IMPORTS = `import * as core from '@fhir-realms/core';
  import * as otherCore from '${OWN_CORE}';
  import { realm as medme } from '@fhir-realms/medme';
  import { fixtures } from '@fhir-realms/medme/fixtures';
  import { realm as openelis } from '@fhir-realms/openelis';`;

let project: string;

// The layout that npm makes when one realm is pinned to another release of core.
beforeAll(async () => {
  project = await projectWith(['@fhir-realms/cli', '@fhir-realms/openelis', '@fhir-realms/medme']);
  for (const name of ['@fhir-realms/core', '@fhir-realms/fhir-r4']) {
    const copy = join(project, MEDME, 'node_modules', name);
    cpSync(join(project, 'node_modules', name), copy, { recursive: true });
    write(copy, { 'package.json': { ...readJson<object>(copy, 'package.json'), version: '99.0.0' } });
  }
});

test('the realms really stand on two copies', async () => {
  const copies = '[core.createValidator === otherCore.createValidator, medme.base === openelis.base]';
  expect(await evaluate(project, IMPORTS, copies)).toEqual([false, false]);
});

test.each(['core', 'otherCore'])("one validator of %s gives both realms' verdicts", async (core) => {
  const setup = `${IMPORTS}
    const validator = ${core}.createValidator({ realms: [openelis], availableRealms: [medme] });
    const lines = (issues) => issues.flatMap((one) => (one.severity === 'information' ? [] : one.rule + one.path)).sort().join();
    const alone = otherCore.createValidator({ realms: [medme] });
    const both = ${core}.createValidator({ availableRealms: [openelis], realms: [medme] });
    const differing = fixtures.filter(({ resource, profile, guideVersion, options }) => {
      const asked = { ...options, profiles: [profile] };
      if (guideVersion !== medme.guideVersion) return false;
      return lines(both.validate(resource, asked).issues) !== lines(alone.validate(resource, asked).issues);
    });`;
  const results = `[validator.validate(${JSON.stringify(GOOD)}).valid, fixtures.length > 100, differing.map(({ name }) => name)]`;
  expect(await evaluate(project, setup, results)).toEqual([true, true, []]);
});

test("either copy's UsageError is a UsageError", async () => {
  const setup = `${IMPORTS} let thrown; try { medme.at('0'); } catch (error) { thrown = error; }`;
  const results = '[thrown instanceof core.UsageError, new Error() instanceof core.UsageError]';
  expect(await evaluate(project, setup, results)).toEqual([true, false]);
});

test('one command line runs both, in threads too', async () => {
  const profile = await evaluate(project, IMPORTS, 'medme.defaultProfiles.Patient');
  const lines = [GOOD, { resourceType: 'Patient', meta: { profile: [profile] } }];
  write(project, { 'both.ndjson': lines.map((line) => `${JSON.stringify(line)}\n`).join('') });
  const results = await verdict(project, 'both.ndjson');
  expect(results).toEqual(expect.arrayContaining([1, 'required Patient']));
  expect(await verdict(project, 'both.ndjson --jobs 2')).toEqual(results);
  expect(await verdict(project, 'good.json')).toEqual([0]);
});

test.each([
  [0, 'Upgrade @fhir-realms/medme.'],
  [1000, 'Upgrade @fhir-realms/core.'],
])('data of format %i says: %s', async (format, advice) => {
  const entry = `${MEDME}/dist/index.js`;
  write(project, { [entry]: readText(project, entry).replace(/"format": \d+/, `"format": ${format}`) });
  for (const args of ['validate good.json --realm medme', 'explain Patient --realm medme']) {
    expect(await fhirRealms(project, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  }
  expect(await verdict(project, 'good.json --realm openelis')).toEqual([0]);
});
