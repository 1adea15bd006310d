import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { errorsOf, run, temporaryFolder } from '../testing/command.js';
import { COMMON, ERX, guidePackages, legacyProfile, messageBundle } from '../testing/messaging-guide.js';
import { patient, profileRequiring, thirdPartyRealm } from '../testing/resources.js';

const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');
const errorsIn = (cwd, line) => errorsOf(JSON.parse(run(`validate ${line} -f json`, { cwd }).stdout)[0]);
const minOf = ({ snapshot }, path) => snapshot.element.find((element) => element.path === path).min;

describe('convert', () => {
  it('goes both ways, and keeps a decimal as written', () => {
    const input = '{"resourceType":"Observation","status":"final","code":{"text":"x"},"valueQuantity":{"value":1.50}}';
    const cwd = temporaryFolder({ 'a.json': input });
    expect(run('-convert -source a.json -output b.xml', { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(read(cwd, 'b.xml')).toContain('<value value="1.50"/>');
    expect(run('convert -', { cwd, input: read(cwd, 'b.xml') }).stdout.replace(/\s/g, '')).toBe(input);
  });

  it('reads as 1.4.0 what does not fit R4, unless R4 is asked for', () => {
    const cwd = temporaryFolder({ 'a.xml': messageBundle() });
    const { stdout, stderr } = run('convert a.xml', { cwd });
    expect([JSON.parse(stdout).entry[1].resource.dateWritten, stderr]).toEqual([
      '2024-03-01',
      expect.stringContaining('1.4.0'),
    ]);
    expect(run('-convert a.xml -version 4.0', { cwd })).toMatchObject({ status: 1, stdout: '' });
  });

  it('writes nothing where a part would be lost', () => {
    const cwd = temporaryFolder({ 'a.json': patient({ colour: 'red' }), 'b.json': patient() });
    expect(run('convert a.json -o a.xml', { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.json:5.*colour/),
    });
    expect(existsSync(join(cwd, 'a.xml'))).toBe(false);
    expect(run('convert *.json', { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('one file') });
  });
});

describe('fhirpath', () => {
  const files = { 'a.json': patient({ name: [{ given: ['Ana', 'Luz'] }] }), 'm.xml': messageBundle(), 'no.json': '{' };

  it.each([
    ['a.json -fhirpath name.given', 'Ana\nLuz\n'],
    ['fhirpath name a.json', '{"given":["Ana","Luz"]}\n'],
    ['fhirpath telecom a.json -f json', '[]\n'],
    ['a.json -fhirpath -name.count()', '-1\n'],
    ['fhirpath 1.50+1 a.json', '2.50\n'],
    [
      'fhirpath 1.50|name a.json -f json',
      '[\n  1.50,\n  {\n    "given": [\n      "Ana",\n      "Luz"\n    ]\n  }\n]\n',
    ],
    ["fhirpath gender.memberOf('http://hl7.org/fhir/ValueSet/administrative-gender') a.json", 'true\n'],
    ['m.xml -version 1.4 -fhirpath entry.resource.ofType(MedicationOrder).patient.resolve().birthDate', '1980-05-17\n'],
  ])('%s', (line, stdout) => {
    expect(run(line, { cwd: temporaryFolder(files) })).toEqual({ status: 0, stdout, stderr: '' });
  });

  it('exits 2 on a bad expression, and 1 on a bad resource', () => {
    const cwd = temporaryFolder(files);
    expect(run('fhirpath name.( a.json', { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot be evaluated'),
    });
    expect(run('fhirpath name no.json', { cwd })).toMatchObject({ status: 1, stdout: '' });
  });
});

describe('snapshot', () => {
  it("builds on a realm's profile in R4", () => {
    const { url, files } = thirdPartyRealm('north');
    const cwd = temporaryFolder({
      ...files,
      'p.json': profileRequiring('name', 'urn:test:p', { baseDefinition: url }),
    });
    const profile = JSON.parse(run('snapshot p.json', { cwd }).stdout);
    expect(['name', 'birthDate', 'gender'].map((name) => minOf(profile, `Patient.${name}`))).toEqual([1, 1, 0]);
    expect(Object.keys(profile).slice(-2)).toEqual(['snapshot', 'differential']);
  });

  it('writes nothing for an illegal profile', () => {
    const differential = { element: [{ id: 'Patient.gender', path: 'Patient.gender', max: '*' }] };
    const cwd = temporaryFolder({ 'p.json': profileRequiring('name', 'urn:test:p', { differential }) });
    expect(run('snapshot p.json', { cwd })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/Patient.gender has max \*[^]*p.json is an illegal profile/),
    });
  });

  it("builds on a package's profile in 1.4.0, and says when the base is missing", async () => {
    const extra = { baseDefinition: `${COMMON}/patient` };
    const derived = legacyProfile(ERX, 'named', 'Patient', [{ path: 'Patient.name', min: 1 }], extra);
    const cwd = temporaryFolder({ ...(await guidePackages()), 'p.json': derived });
    expect(run('-snapshot -source p.json -ig package-common.tgz -output s.xml', { cwd }).status).toBe(0);
    const profile = JSON.parse(run('convert s.xml', { cwd }).stdout);
    expect(['name', 'birthDate', 'gender'].map((name) => minOf(profile, `Patient.${name}`))).toEqual([1, 1, 0]);
    expect(run('snapshot p.json', { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(extra.baseDefinition),
    });
  });
});

it.each([
  ['a.json', '4.0.1', 'female'],
  ['m.xml', '1.4.0', 'Invented 5 mg tablet'],
])('writes a valid narrative into %s', (file, version, shown) => {
  const cwd = temporaryFolder({ 'a.json': patient(), 'm.xml': messageBundle() });
  expect(run(`-narrative -source ${file} -version ${version} -output n.json`, { cwd }).status).toBe(0);
  expect(read(cwd, 'n.json')).toMatch(new RegExp(`"div": .*${shown}`));
  expect(errorsIn(cwd, `n.json --fhir-version ${version}`)).toEqual([]);
});
