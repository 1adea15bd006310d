import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compiled, patientJson, realmFolder, rulesOf } from '../testing/realm.js';

const FSH = `// Profile: InAComment
Invariant: has-text
Description: """
Profile: InAString
"""
Severity: #error
Expression: "text.exists()"

RuleSet: Flag(path)
* {path} MS

RuleSet: Photo
* photo 0..0

Profile: ClinicPatient
Parent: Patient
Id: patient
* name 1..2
* name obeys has-text
* insert Flag(gender)
* deceased[x] only boolean
* insert Photo
* managingOrganization only Reference(ClinicSite)

Profile: ClinicSite
Parent: Organization
Id: site
* identifier.system = "http://clinic.test/sites"
`;

const withOlder = (files, older = {}) =>
  realmFolder(files, { versions: [{ version: '2' }, { version: '1', from: '2', ...older }] });

describe('FSH', () => {
  test('a version amends, replaces and removes what it inherits', async () => {
    const folder = withOlder(
      {
        'profiles/all.fsh': FSH,
        'versions/1/changes.fsh': `
          Profile: ClinicPatient\n* name 0..\n* deceased[x] only dateTime\n* birthDate 1..
          RuleSet: Photo\n* photo ..1`,
      },
      { remove: ['Flag', 'has-text'] },
    );
    expect((await rulesOf(folder))['http://clinic.test/StructureDefinition/patient|2']).toEqual([
      'Patient.name at least 1',
      'Patient.name at most 2',
      'Patient.name invariant has-text (error): text.exists()',
      'Patient.gender must support',
      'Patient.deceased[x] type boolean',
      'Patient.photo prohibited',
      'Patient.managingOrganization Reference to http://clinic.test/StructureDefinition/site',
    ]);
    expect((await rulesOf(folder, '1'))['http://clinic.test/StructureDefinition/patient|1']).toEqual([
      'Patient.name at most 2',
      'Patient.birthDate at least 1',
      'Patient.deceased[x] type dateTime',
      'Patient.photo at most 1',
      'Patient.managingOrganization Reference to http://clinic.test/StructureDefinition/site',
    ]);
  });

  test('a version may keep a part, under other URLs', async () => {
    const folder = withOlder({ 'profiles/all.fsh': FSH }, { only: ['site'], canonical: 'http://old.test' });
    expect(await rulesOf(folder, '1')).toEqual({
      'http://old.test/StructureDefinition/site|1': [
        'Organization.identifier.system pattern uri "http://old.test/sites"',
      ],
    });
  });

  test('a fault is named by its file and line, in an amendment too', async () => {
    const folder = withOlder({ 'profiles/all.fsh': FSH, 'versions/1/a.fsh': '\nProfile: ClinicSite\n* nmae 1..1' });
    await expect(compiled(folder, '1')).rejects.toThrow(/versions\/1\/a\.fsh:3: .*nmae/);
  });

  test('the output is cached until the FSH changes', async () => {
    const folder = realmFolder({ 'profiles/all.fsh': FSH });
    expect((await compiled(folder)).sources.map(({ file }) => file).sort()).toEqual([
      'profiles/all.fsh:15',
      'profiles/all.fsh:25',
    ]);
    const cache = join(folder.root, 'node_modules/.cache/realm-kit');
    writeFileSync(join(cache, readdirSync(cache)[0]), '[]');
    expect((await compiled(folder)).sources).toEqual([]);
    writeFileSync(join(folder.root, 'profiles/all.fsh'), `${FSH}* name 1..`);
    expect((await compiled(folder)).sources).toHaveLength(2);
  });
});

describe('JSON', () => {
  const patient = patientJson({ 'Patient.name': { min: 1, max: '1' } });

  test('a version amends a differential by element id', async () => {
    const element = [
      { id: 'Patient.name', min: null },
      { id: 'Patient.gender', path: 'Patient.gender', min: 1 },
    ];
    const amendment = { resourceType: 'StructureDefinition', url: patient.url, differential: { element } };
    expect(await rulesOf(withOlder({ 'profiles/a.json': patient, 'versions/1/a.json': amendment }), '1')).toEqual({
      'http://clinic.test/patient|1': ['Patient.name at most 1', 'Patient.gender at least 1'],
    });
  });

  test.each([
    [{ 'profiles/a.json': patientJson({ 'Patient.nmae': { min: 1 } }) }, {}, /^profiles\/a\.json: .*nmae/],
    [{ 'profiles/a.json': '{' }, {}, 'profiles/a.json is not JSON'],
    [
      { 'profiles/a.json': patient, 'profiles/b.json': patient },
      {},
      /^profiles\/b\.json:1: .* already in profiles\/a\.json/,
    ],
    [{ 'profiles/a.json': patient }, { remove: ['Nobody'] }, 'versions/1 inherits nothing named Nobody'],
    [{ 'versions/1/a.fsh': 'Profile: New\n* name 1..' }, {}, 'versions/1/a.fsh:1: New has no parent'],
    [{ 'profiles/a.fsh': '\n* name 1..' }, {}, 'profiles/a.fsh:2: expected a FSH item'],
  ])('names the file at fault: %#', async (files, older, message) => {
    await expect(compiled(withOlder(files, older), '1')).rejects.toThrow(message);
  });
});
