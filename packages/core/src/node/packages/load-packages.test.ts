import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder.js';
import { tgz } from '../testing/tgz.js';
import { loadPackages } from './load-packages.js';
import { readPackage } from './read-package.js';

const profile = (id, extra = {}) => ({ resourceType: 'StructureDefinition', id, url: `urn:test:${id}`, ...extra });
const manifest = (name, version, dependencies = {}) => ({ name, version, fhirVersions: ['4.0.1'], dependencies });
const paths = (files) => files.map((file) => file.path);

describe('readPackage', () => {
  it('reads an archive in memory, and tells definitions from examples', async () => {
    const cwd = temporaryFolder({
      'guide.TGZ': await tgz({
        'package/package.json': { name: 'a.guide', version: '1.0.0', 'fhir-version-list': ['1.4.0'] },
        'package/.index.json': { files: [] },
        'package/a.json': `\uFEFF${JSON.stringify(profile('a'))}`,
        'package/example/p.json': { resourceType: 'Patient' },
        'package/other/copy.json': profile('copy'),
        '../escape.json': profile('escape'),
      }),
    });
    const contents = await readPackage('guide.TGZ', { cwd });
    expect(contents).toMatchObject({ id: 'a.guide', version: '1.0.0', fhirVersion: '1.4.0', problems: [] });
    expect(contents.definitions).toEqual([{ path: 'a.json', resource: profile('a') }]);
    expect(paths(contents.examples)).toEqual(['example/p.json']);
    expect(readdirSync(cwd)).toEqual(['guide.TGZ']);
  });

  it('refuses an archive that unpacks past the limit, or is damaged', async () => {
    const whole = await tgz({ 'package/a.json': profile('a', { description: ' '.repeat(100_000) }) });
    const cwd = temporaryFolder({ 'big.tgz': whole, 'cut.tgz': whole.subarray(0, 90) });
    await expect(readPackage('big.tgz', { cwd, limits: { packageBytes: 50_000 } })).rejects.toThrow(/packageBytes/);
    await expect(readPackage('cut.tgz', { cwd })).rejects.toThrow(/cut.tgz is not a readable .tgz package/);
  });

  it('reads subfolders only on request, and ends on a cycle of links', async () => {
    const xml = '<!-- <Patient> --><ValueSet xmlns="http://hl7.org/fhir"><url value="urn:v"/></ValueSet>';
    const folder = temporaryFolder({
      'a.json': profile('a', { fhirVersion: '4.0.1' }),
      'b.XML': Buffer.from(`\uFEFF${xml}`, 'utf16le'),
      'deep/c.json': { resourceType: 'Bundle', entry: [{ resource: profile('c') }] },
      'package.json': { name: 'an-app', dependencies: { zod: '4' } },
    });
    symlinkSync(folder, join(folder, 'deep', 'loop'));
    const flat = await readPackage(folder);
    expect(flat.definitions.map((file) => file.resource)).toEqual([profile('a', { fhirVersion: '4.0.1' }), xml]);
    expect([flat.fhirVersion, flat.dependencies]).toEqual(['4.0.1', {}]);
    expect(paths((await readPackage(folder, { recurse: true })).definitions)).toEqual([
      'a.json',
      'b.XML',
      'deep/c.json',
    ]);
  });

  it('names a broken file: fatal when asked for alone, a problem in a folder', async () => {
    const cwd = temporaryFolder({ 'broken.json': '{"resourceType":' });
    await expect(readPackage('broken.json', { cwd })).rejects.toThrow(/broken.json: it is neither JSON nor XML/);
    expect((await readPackage(cwd)).problems).toEqual([expect.stringContaining('broken.json')]);
  });
});

describe('loadPackages', () => {
  const project = () => {
    const cwd = temporaryFolder({
      'node_modules/top/package.json': manifest('top', '1.0.0', {
        'hl7.fhir.r4.core': '4.0.1',
        'hl7.terminology.r4': '6.0.0',
        middle: '2.1.x',
        absent: '3.0.0',
      }),
      'node_modules/top/top.json': profile('top'),
      'cache/middle#2.1.9/package/package.json': manifest('middle', '2.1.9'),
      'cache/middle#2.1.10/package/package.json': manifest('middle', '2.1.10', { top: '1.0.0' }),
      'cache/middle#2.1.10/package/middle.json': profile('middle'),
    });
    return { cwd, cacheFolder: join(cwd, 'cache') };
  };

  it('follows dependencies through node_modules and the cache, and says which is missing', async () => {
    const { packages, fhirVersion, notes } = await loadPackages(['top#1.0.0'], project());
    expect(packages.map(({ id, version }) => `${id}#${version}`)).toEqual(['top#1.0.0', 'middle#2.1.10']);
    expect(fhirVersion).toBe('4.0.1');
    expect(notes).toEqual([expect.stringContaining('top depends on absent#3.0.0')]);
  });

  it('lists the versions at hand when the wanted one is not', async () => {
    await expect(loadPackages(['middle#3.0.0'], project())).rejects.toThrow(/at hand are 2.1.10, 2.1.9/);
  });

  it('refuses a URL', async () => {
    await expect(loadPackages(['https://guide.invalid/package.tgz'], project())).rejects.toThrow(
      /never uses the network/,
    );
  });
});

describe('the FHIR version of definitions', () => {
  it.each([
    ['a.json', profile('a', { fhirVersion: '1.6.0', baseType: 'Patient' })],
    [
      'a.xml',
      '<StructureDefinition xmlns="http://hl7.org/fhir"><fhirVersion value="1.0.2"/><baseType value="Patient"/></StructureDefinition>',
    ],
  ])('is 1.4.0 where %s has that form, whatever it states', async (name, content) => {
    expect((await readPackage(name, { cwd: temporaryFolder({ [name]: content }) })).fhirVersion).toBe('1.4.0');
  });

  it("is all that is taken from a release's own package", async () => {
    const core = { name: 'hl7.fhir.r2b.core', version: '1.4.0', fhirVersions: ['1.4.0'] };
    const cwd = temporaryFolder({
      'core.tgz': await tgz({ 'package/package.json': core, 'package/a.json': profile('a') }),
    });
    expect(await loadPackages(['core.tgz'], { cwd })).toMatchObject({
      fhirVersion: '1.4.0',
      packages: [{ definitions: [] }],
      notes: [expect.stringContaining('built in')],
    });
  });
});
