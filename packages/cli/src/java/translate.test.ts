import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run, temporaryFolder } from '../testing/command.js';
import { patient, profileRequiring, thirdPartyRealm } from '../testing/resources.js';
import { JAVA_FLAGS } from './flags.js';
import { translate } from './translate.js';

const translated = (line) => translate(line.split(' '));

it.each([
  ['a.json b.xml', 'validate a.json b.xml'],
  ['-source a.json -tx n/a -txserver=N/A -no-http-access', 'validate a.json'],
  ['-version=1.4 a', 'validate --fhir-version=1.4.0 a'],
  ['a -version 4.0', 'validate --fhir-version=4.0.1 a'],
  ['a -ig hl7.fhir.r2b.core#1.4.0', 'validate --fhir-version=1.4.0 a'],
  [
    'a -ig x.y-1.2.3 -defn x.z#2.0 -ig x-1.0.tgz -recurse',
    'validate --ig=x.y#1.2.3 --ig=x.z#2.0 --ig=x-1.0.tgz --recurse a',
  ],
  ['a -profile urn:a -profile urn:b', 'validate --profile=urn:a --profile=urn:b a'],
  ['a -output r.txt', 'validate --output=r.txt --format=outcome-xml a'],
  ['a -output r.JSON', 'validate --output=r.JSON --format=outcome a'],
  ['a -output-style csv -output r.json', 'validate --format=csv --output=r.json a'],
  ['a -questionnaire REQUIRED', 'validate --questionnaire=required a'],
  ['a -questionnaire form.json', 'validate --ig=form.json --questionnaire=check a'],
  ['a -strict-extensions -SECURITY-CHECKS', 'validate --strict-extensions --security-checks a'],
  ['-hintAboutNonMustSupport a', 'validate --hint-about-non-must-support a'],
  ['-assumeValidRestReferences a', 'validate --assume-valid-rest-references a'],
  ['a -extension https://a.test/', 'validate --strict-extensions --extension-domain=https://a.test/ a'],
  ['a -strictExtensions -extension any', 'validate a'],
  ['-allow-example-urls true a', 'validate --allow-example-urls a'],
  ['-allow-example-urls false a', 'validate a'],
  ['-allow-example-urls a', 'validate --allow-example-urls a'],
  ['a -display-issues-are-warnings -best-practice error', 'validate --displays=warning --best-practice=error a'],
  ['a -level warnings -locale fr-CA', 'validate --level=warning --locale=fr-CA a'],
  ['a -level hints --realm x -f json', 'validate --level=information a --realm x -f json'],
  ['-output b.json -convert -source a', 'convert --output=b.json --format=json a'],
  ['a -narrative -output b.out', 'narrative --output=b.out --format=xml a'],
  ['a -snapshot -ig p.tgz -txserver n/a', 'snapshot --ig=p.tgz a'],
  ['a -fhirpath name.given', 'fhirpath name.given a'],
])('%s is %s', (java, own) => {
  expect(translated(java)).toMatchObject({ args: own.split(' '), notes: [] });
});

it.each([
  ['-txLog log -txlog again', '-txLog'],
  ['-sct us -sct ca', '-sct'],
  ['-native -native', '-native'],
  ['-language fr', '-language'],
  ['-locale de-DE', '-locale de-DE'],
  ['-defn igpack.zip', '-defn igpack.zip'],
  ['-convert -profile urn:a -profile urn:b', '-profile'],
])('says once that %s has no effect', (flags, name) => {
  const { args, notes } = translated(`${flags} a`);
  expect([args.slice(1), notes]).toEqual([['a'], [expect.stringContaining(`${name} has no effect`)]]);
});

it.each([
  ['-tx https://tx.test', /never uses the network/],
  ['-proxy=proxy.test:80', /-proxy is refused/],
  ['-transform urn:map', /StructureMaps/],
  ['-version 2.0', /2\.0 is not supported/],
  ['-version 4.5.0', /4\.5\.0 is not supported/],
  ['-ig hl7.fhir.r6.core#6.0.0', /6\.0\.0 is not supported/],
  ['-version 4.0 -ig hl7.fhir.r2b.core', /but -version is 4\.0/],
  ['-version 4.0 -version 1.4', /only once/],
  ['-ig -tx n/a', /-ig must be followed by/],
  ['-output', /-output must be followed by a file/],
  ['-level loud', /hints, warnings, errors/],
  ['-recurse=no', /takes no value/],
  ['-convert -snapshot', /cannot be combined/],
  ['-porfile urn:a', /Did you mean -profile/],
])('refuses %s', (flags, message) => {
  expect(() => translated(`a ${flags}`)).toThrow(message);
});

it('has every flag in its page', () => {
  const page = readFileSync(new URL('../../../../docs/java-command-line.md', import.meta.url), 'utf8');
  const names = JAVA_FLAGS.flatMap((flag) => flag.names);
  expect(names.filter((name) => !new RegExp(`\`${name}[ \`]`).test(page))).toEqual([]);
});

describe('the program', () => {
  it('validates a file that is named with no command', () => {
    const cwd = temporaryFolder({ 'a.json': patient(), 'in/b.json': patient({ gender: 'M' }) });
    expect(run('a.json', { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining('✓ a.json') });
    expect(run('in -output r.json', { cwd }).status).toBe(1);
    expect(JSON.parse(readFileSync(join(cwd, 'r.json'), 'utf8'))).toMatchObject({ type: 'collection', entry: [{}] });
  });

  it.each(['https://a.test/Patient/1', 'a.json -ig https://a.test/guide', 'a.json -proxy=a.test:1'])(
    'exits 2 on %s',
    (line) => {
      const outcome = run(line, { cwd: temporaryFolder({ 'a.json': patient() }) });
      expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('never uses the network') });
    },
  );

  it.each([
    ['north', 'birthDate'],
    ['@acme/north', 'birthDate'],
    ['north#1.0.0', 'name'],
    ['@acme/north@1.0.0', 'name'],
  ])('takes -ig %s for the installed realm', (name, missing) => {
    const cwd = temporaryFolder({ ...thirdPartyRealm('north').files, 'a.json': patient() });
    expect(run(`a.json -ig ${name}`, { cwd })).toMatchObject({ status: 1, stdout: expect.stringContaining(missing) });
  });

  it('reads subfolders only with -recurse, and tells what it loads with -debug', () => {
    const cwd = temporaryFolder({ 'a.json': patient(), 'ig/deep/p.json': profileRequiring('name', 'urn:test:p') });
    expect(run('a.json -ig ig -profile urn:test:p', { cwd }).status).toBe(2);
    const { status, stderr } = run('a.json -ig ig -recurse -profile urn:test:p -debug', { cwd });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/fhir-realms validate --ig=ig[^]*1 definition/)]);
  });

  it.each([
    ['eslint-compact', /^a,b\.json: line 4, col\d+, Error - .*"M"/m],
    ['csv', /^file, line, col, level, message\n(?:.*\n)*"a,b\.json", 4, \d+, Error, ".*""M""/],
    ['compact', /^a,b\.json\n(?:.*\n)*\[4, \d+\] Patient\.gender: Error - /m],
  ])('writes the style %s', (style, expected) => {
    const cwd = temporaryFolder({ 'a,b.json': patient({ gender: 'M' }) });
    expect(run(`a,b.json -output-style ${style}`, { cwd }).stdout).toMatch(expected);
  });
});
