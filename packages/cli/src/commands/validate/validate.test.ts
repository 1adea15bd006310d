import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { errorsOf, run, temporaryFolder } from '../../testing/command.js';
import { ndjson, patient, profileRequiring } from '../../testing/resources.js';

const bad = patient({ gender: 'M' });
const sourcesOf = (stdout) => JSON.parse(stdout).map((result) => result.source);

describe('sources', () => {
  it('exits 0 for a valid file, and 1 with the path and line for an invalid one', () => {
    const cwd = temporaryFolder({ 'good.json': patient(), 'bad.json': bad });
    expect(run('validate good.json', { cwd })).toMatchObject({ status: 0, stderr: '' });
    const { status, stdout } = run('validate bad.json --format json', { cwd });
    expect(status).toBe(1);
    const [result] = JSON.parse(stdout);
    expect(result).toMatchObject({ source: 'bad.json', valid: false });
    expect(result.issues).toContainEqual(
      expect.objectContaining({ rule: 'binding-required', path: 'Patient.gender', line: 4 }),
    );
  });

  it('reads stdin, as JSON or as XML', () => {
    const xml = '<Patient xmlns="http://hl7.org/fhir">\n<gender value="M"/>\n</Patient>';
    for (const input of [JSON.stringify(bad), xml]) {
      const [result] = JSON.parse(run('validate - -f json', { cwd: temporaryFolder(), input }).stdout);
      expect([result.source, errorsOf(result)]).toEqual(['stdin', ['binding-required Patient.gender']]);
    }
  });

  it('walks a folder in order, whatever the files are called, and takes each once', () => {
    const names = ['in/-dash.json', 'in/UPPER.JSON', 'in/scan [1].json', 'in/sub folder/Пациент 患者.json'];
    const cwd = temporaryFolder({
      ...Object.fromEntries(names.map((name) => [name, patient()])),
      'in/z.json.gz': gzipSync(JSON.stringify(patient())),
      'in/.hidden/a.json': bad,
      'in/node_modules/a.json': bad,
      'in/notes.txt': 'hello',
    });
    symlinkSync(join(cwd, 'in'), join(cwd, 'in', 'loop'));
    const { status, stdout } = run(['validate', 'in', 'in/scan [1].json', '-f', 'json'], { cwd });
    expect([status, sourcesOf(stdout)]).toEqual([0, [...names, 'in/z.json.gz']]);
  });

  it('expands a glob that the shell left alone', () => {
    const cwd = temporaryFolder({ 'a/p1.json': patient(), 'a/b/p2.json': patient(), 'a/other.json': bad });
    expect(sourcesOf(run('validate a/**/p*.json -f json', { cwd }).stdout)).toEqual(['a/b/p2.json', 'a/p1.json']);
  });

  it('skips and counts what is not FHIR in a folder, but not what is broken FHIR or was named', () => {
    const cwd = temporaryFolder({
      'in/package.json': { name: 'app' },
      'in/tsconfig.json': '{ // a comment\n "strict": true, }',
      'in/index.json': { files: [{ resourceType: 'Patient' }] },
      'in/pom.xml': '<project xmlns="http://maven.apache.org/POM/4.0.0"/>',
      'in/log.ndjson': ndjson([{ event: 'start' }, { event: 'end' }]),
      'in/cut.json': '{"id": "a", "resourceTy',
      'in/empty.json': '',
      'in/list.json': [patient()],
      'in/no-namespace.xml': '<Patient><id value="a"/></Patient>',
    });
    const { stdout, stderr } = run('validate in -f json', { cwd });
    expect(sourcesOf(stdout)).toEqual(['in/cut.json', 'in/empty.json', 'in/list.json', 'in/no-namespace.xml']);
    expect(stderr).toContain('Skipped 5 files that are not FHIR.');
    expect(run('validate in/package.json', { cwd }).status).toBe(1);
  });

  it('goes on past what it cannot read, and then exits 2', () => {
    const cwd = temporaryFolder({ 'in/a.json.gz': gzipSync('{}').subarray(0, 14), 'in/c.json': patient() });
    symlinkSync(join(cwd, 'gone'), join(cwd, 'in', 'b.json'));
    const { status, stdout, stderr } = run('validate in missing.json none/*.json -f json', { cwd });
    expect([status, sourcesOf(stdout)]).toEqual([2, ['in/c.json']]);
    expect(stderr.trim().split('\n')).toEqual([
      'fhir-realms: Cannot read in/a.json.gz: the gzip data is cut short.',
      'fhir-realms: Cannot read in/b.json: there is no such file or folder.',
      'fhir-realms: Cannot read missing.json: there is no such file or folder.',
      'fhir-realms: Cannot read none/*.json: no file matches it.',
    ]);
  });

  it.each(['empty', 'other', 'blank.ndjson'])('exits 2 when %s holds nothing to validate', (source) => {
    const cwd = temporaryFolder({ 'other/package.json': {}, 'blank.ndjson': '\n\n' });
    mkdirSync(join(cwd, 'empty'));
    expect(run(['validate', source], { cwd })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Found nothing'),
    });
  });

  it('neither validates its own report nor writes it over an input', () => {
    const cwd = temporaryFolder({ 'a.json': patient(), 'report.json': bad });
    expect(run('validate . -f outcome -o report.json', { cwd }).status).toBe(0);
    expect(run('validate a.json -o a.json', { cwd }).status).toBe(2);
    expect(JSON.parse(readFileSync(join(cwd, 'a.json'), 'utf8'))).toEqual(patient());
  });
});

describe('flags', () => {
  const unknownExtension = patient({ extension: [{ url: 'https://own.test/ext', valueString: 'a' }] });
  const unknownProfile = patient({ meta: { profile: ['https://own.test/profile'] } });

  it.each([
    ['--strict-extensions', unknownExtension, 0, 1],
    ['--strict-extensions --extension-domain https://own.test/', unknownExtension, 0, 0],
    ['--allow-example-urls', patient({ identifier: [{ system: 'http://example.org/id', value: '1' }] }), 1, 0],
    ['--security-checks', patient({ name: [{ text: '<b>A</b>' }] }), 0, 1],
    ['--best-practice error', patient(), 0, 1],
    ['--best-practice warning --fail-on warning', patient(), 0, 1],
    ['--fail-on warning,not-checked', patient(), 0, 0],
    ['--fail-on not-checked', unknownProfile, 0, 1],
    ['--fail-on not-checked --limit issues=1 --best-practice warning', unknownExtension, 0, 1],
    ['--limit inputBytes=20', patient(), 0, 1],
    ['--limit inputBytes=1kB --limit depth=2', patient({ name: [{ period: { start: '2020' } }] }), 0, 1],
  ])('%s', (flags, resource, without, withFlags) => {
    const cwd = temporaryFolder({ 'a.json': resource });
    expect([run('validate a.json', { cwd }).status, run(`validate a.json ${flags}`, { cwd }).status]).toEqual([
      without,
      withFlags,
    ]);
  });

  it('gives messages in the language asked for', () => {
    expect(run('validate a.json --locale ru-RU', { cwd: temporaryFolder({ 'a.json': bad }) }).stdout).toMatch(
      /[а-я]{4}/,
    );
  });

  it('checks against a profile from --ig, by name or URL', () => {
    const cwd = temporaryFolder({
      'a.json': patient(),
      'ig/deep/own.json': profileRequiring('name', 'https://own.test/p'),
    });
    for (const profile of ['OwnPatient', 'https://own.test/p']) {
      const [result] = JSON.parse(run(`validate a.json --ig ig --recurse -p ${profile} -f json`, { cwd }).stdout);
      expect(errorsOf(result)).toEqual(['required Patient']);
    }
  });

  it.each(['1', '2'])('keeps a package with its own dependency and its global profile, in %s threads', (jobs) => {
    const manifest = (name, version, dependencies = {}) => ({
      name,
      version,
      dependencies,
      fhirVersions: ['4.3.0', '4.0.1'],
    });
    const cwd = temporaryFolder({
      'old/package.json': manifest('national', '1.0.0'),
      'old/p.json': profileRequiring('active', 'urn:national', { version: '1.0.0' }),
      'new/package.json': manifest('national', '2.0.0'),
      'new/p.json': profileRequiring('photo', 'urn:national', { version: '2.0.0' }),
      'ward/package.json': manifest('ward', '1.0.0', { national: '1.0.0' }),
      'ward/p.json': profileRequiring('gender', 'urn:ward', { baseDefinition: 'urn:national' }),
      'ward/g.json': { resourceType: 'ImplementationGuide', global: [{ type: 'Patient', profile: 'urn:ward' }] },
      'a.json': { resourceType: 'Patient', gender: 'other', active: true },
      'b.json': { resourceType: 'Patient', gender: 'other' },
    });
    const { stdout } = run(`validate a.json b.json --ig new --ig old --ig ward -j ${jobs} -f json`, { cwd });
    expect(JSON.parse(stdout).map(errorsOf)).toEqual([[], ['required Patient']]);
  });

  it.each([
    ['validate', 'Name what to validate'],
    ['validate a.json --format yaml', 'Allowed choices are text, json'],
    ['validate a.json --strict', "unknown option '--strict'"],
    ['validate a.json --realm nowhere', 'The realm "nowhere" is not installed'],
    ['validate a.json --profile https://own.test/none', 'Unknown profile'],
    ['validate a.json --limit size=1', 'Unknown limit "size"'],
    ['validate a.json --locale de', 'The languages are en, es, fr, ru'],
    ['validate a.json --fhir-version 6.0.0', 'FHIR version 6.0.0 is not supported'],
    ['validate a.json --set colour=red', 'No realm has the setting "colour"'],
    ['validate a.json --shard 0/2', 'with i from 1 to n'],
    ['validate a.json -o missing/report.txt', 'Cannot write missing/report.txt'],
    ['validate https://own.test/Patient/1', 'never uses the network'],
  ])('refuses `%s` with exit 2', (args, reason) => {
    const cwd = temporaryFolder({ 'a.json': patient() });
    expect(run(args, { cwd })).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
  });
});
