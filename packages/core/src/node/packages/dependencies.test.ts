import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { found, profile, TEST_BASE } from '../../testing/validate.js';
import { createValidator } from '../../validator/create-validator.js';
import { temporaryFolder } from '../testing/temporary-folder.js';
import { BUILT_IN_PACKS } from './built-in.js';
import { loadPackages } from './load-packages.js';

const cached = (name, dependencies = {}, files = {}, fhirVersions = ['4.0.1']) => {
  const [id, version] = name.split('#');
  const all = {
    'package.json': { name: id, version, fhirVersions, dependencies },
    'v.json': { resourceType: 'ValueSet', url: `urn:${id}` },
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([file, content]) => [`${name}/package/${file}`, content]));
};

async function load(sources, ...contents) {
  const cacheFolder = temporaryFolder(Object.assign({}, ...contents));
  const loaded = await loadPackages(sources, { cacheFolder, cwd: temporaryFolder() });
  const packages = loaded.packages.map((one) => one.definitions.map((file) => file.resource));
  const errors = (input) =>
    found(createValidator({ base: r4, packages }).validate({ resourceType: 'Patient', ...input }));
  return { ...loaded, errors, names: loaded.packages.map(({ id, version }) => `${id}#${version}`) };
}

const requiring = (element, version?) => ({
  'p.json': profile('P', 'Patient', { [element]: { min: 1 } }, { version }),
});

it('keeps each package with its own dependencies, as plain lists', async () => {
  const { errors } = await load(
    ['core#2.0.0', 'ward'],
    cached('core#1.0.0', {}, requiring('Patient.active', '1.0.0')),
    cached('core#2.0.0', {}, requiring('Patient.name', '2.0.0')),
    cached(
      'ward#1.0.0',
      { core: '1.0.0' },
      { 'w.json': profile('W', 'Patient', {}, { baseDefinition: `${TEST_BASE}P` }) },
    ),
  );
  expect(errors({ meta: { profile: [`${TEST_BASE}W`] }, active: true })).toEqual([]);
  expect(errors({ meta: { profile: [`${TEST_BASE}P`] }, active: true })).toEqual(['required Patient']);
});

it.each([
  ['g.json', { resourceType: 'ImplementationGuide', global: [{ type: 'Patient', profile: `${TEST_BASE}P` }] }],
  [
    'g.xml',
    `<ImplementationGuide xmlns="http://hl7.org/fhir"><global><type value="Patient"/><profile value="${TEST_BASE}P"/></global></ImplementationGuide>`,
  ],
])('applies the global profiles of %s, but not those of an example', async (name, guide) => {
  const errorsWith = async (path) =>
    (await load(['a'], cached('a#1.0.0', {}, { ...requiring('Patient.name'), [path]: guide }))).errors({});
  expect(await errorsWith(name)).toEqual(['required Patient']);
  expect(await errorsWith(`example/${name}`)).toEqual([]);
});

it.each([{ 'old@npm:b': '1.0.0' }, { old: 'npm:b@1.0.0' }])('follows the alias %j', async (alias) => {
  const { names, notes } = await load(
    ['a'],
    cached('a#1.0.0', { b: '2.0.0', ...alias }),
    cached('b#1.0.0'),
    cached('b#2.0.0'),
  );
  expect({ names, notes }).toEqual({ names: ['a#1.0.0', 'b#2.0.0', 'b#1.0.0'], notes: [] });
});

it('takes no ballot for a range', async () => {
  const contents = [cached('a#1.0.0', { b: '1.3.x' }), cached('b#1.3.1-ballot')];
  expect((await load(['a'], ...contents)).notes).toEqual([expect.stringContaining('depends on b#1.3.x')]);
  const { names } = await load(['b#1.3.1-ballot', 'a'], ...contents, cached('b#1.3.0'));
  expect(names).toContain('b#1.3.0');
});

it('finds R4 anywhere among the FHIR versions', async () => {
  expect((await load(['a'], cached('a#1.0.0', {}, {}, ['4.3.0', '4.0.1']))).fhirVersion).toBe('4.0.1');
});

it('passes over XML that cannot be read', async () => {
  const { notes, errors } = await load(
    ['a'],
    cached('a#1.0.0', {}, { 'cut.xml': '<ValueSet xmlns="http://hl7.org/fhir"><url' }),
  );
  expect(notes).toEqual([expect.stringContaining('cut.xml: it is not well-formed XML')]);
  expect(errors({})).toEqual([]);
});

describe("HL7's terminology", () => {
  const id = 'hl7.terminology.r4';
  const system = 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus';
  const codes = {
    'c.json': {
      resourceType: 'CodeSystem',
      url: system,
      version: '99.0.0',
      content: 'complete',
      concept: [{ code: 'invented' }],
    },
  };
  const married = { maritalStatus: { coding: [{ system, code: 'invented' }] } };

  it.each([['a'], [id], [`${id}#99.0.0`]])('comes from the cache for %s, where that is newer', async (source) => {
    const { errors, notes } = await load(
      [source],
      cached('a#1.0.0', { [id]: '5.0.0' }),
      cached(`${id}#99.0.0`, {}, codes),
    );
    expect([errors(married), notes]).toEqual([[], []]);
  });

  it('stays the built-in one where the cache is older, with a word if a newer one was wanted', async () => {
    const { names, notes, errors } = await load(
      ['a'],
      cached('a#1.0.0', { [id]: '99.0.0' }),
      cached(`${id}#1.0.0`, {}, codes),
    );
    expect(names).toEqual(['a#1.0.0']);
    expect(notes).toEqual([expect.stringContaining(`Version ${BUILT_IN_PACKS[id]} stands in`)]);
    expect(errors(married)).toHaveLength(1);
  });

  it('is built in at the version that the loader assumes', () => {
    const manifest = createRequire(import.meta.url).resolve('@fhir-realms/fhir-r4/package.json');
    expect(JSON.parse(readFileSync(manifest, 'utf8')).devDependencies).toMatchObject(BUILT_IN_PACKS);
  });
});
