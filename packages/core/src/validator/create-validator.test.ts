import { r2b } from '@fhir-realms/fhir-r2b';
import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, test } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { DATA_FORMAT } from '../model/definitions.js';
import { UsageError } from '../model/usage-error.js';
import { found, profile, TEST_BASE, validate } from '../testing/validate.js';
import { createValidator } from './create-validator.js';

const named = profile('Named', 'Patient', { 'Patient.name': { min: 1 } }, { version: '1' });
const gendered = profile('Gendered', 'Patient', { 'Patient.gender': { min: 1 } }, { version: '1' });
const patient = { resourceType: 'Patient' };
const claiming = (url: string) => ({ ...patient, meta: { profile: [url] } });

const realmOf = (name: string, base: any, resources: any[], defaultProfiles: object): any => ({
  format: DATA_FORMAT,
  name,
  packageName: `@test/${name}`,
  base,
  guideVersion: '1',
  guideVersions: ['1'],
  definitions: compileDefinitions(resources, base.definitions),
  profiles: Object.fromEntries(resources.map((one) => [one.name, one.url])),
  defaultProfiles,
  proseRules: [],
  errata: [],
});
const realm = realmOf('new', r4, [named, gendered], { Patient: named.url });

describe('profiles', () => {
  const validator = createValidator({ realms: [realm] });
  const missing = (input: object, options?: object) =>
    validator
      .validate(input, options)
      .issues.filter(({ rule }) => rule === 'required')
      .map(({ params }) => params['element']);

  test('the default applies where none of the realm’s is named, in Bundle entries too', () => {
    expect(missing(patient)).toEqual(['Patient.name']);
    expect(missing(claiming('https://elsewhere.test/P'))).toEqual(['Patient.name']);
    expect(missing(claiming(gendered.url))).toEqual(['Patient.gender']);
    expect(missing(patient, { profiles: ['Gendered'] })).toEqual(['Patient.gender']);
    expect(missing({ resourceType: 'Bundle', type: 'batch', entry: [{ resource: patient }] })).toEqual([
      'Patient.name',
    ]);
    expect(missing({ resourceType: 'Basic', code: { text: 'x' }, contained: [patient] })).toEqual([]);
  });

  test('a realm that is only available has no default', () => {
    const lenient = createValidator({ base: r4, availableRealms: [realm] });
    expect([found(lenient.validate(patient)), found(lenient.validate(claiming(named.url)))]).toEqual([
      [],
      ['required Patient'],
    ]);
  });

  test('the result lists what was really checked', () => {
    const result = validator.validate(claiming(`${gendered.url}|9`));
    expect(result.profiles).toEqual(['http://hl7.org/fhir/StructureDefinition/Patient|4.0.1']);
    expect(found(result, 'warning')).toEqual(['not-checked-profile Patient.meta.profile[0]']);
    expect(validator.validate(patient).profiles).toContain(`${named.url}|1`);
  });

  test('a version may be given in part', () => {
    const versions = ['1.2.9', '1.2.10', '1.3.0'].map((version) => ({ ...named, version }));
    expect(validate(claiming(`${named.url}|1.2`), { definitions: versions }).profiles).toContain(`${named.url}|1.2.10`);
  });

  test('a guide’s global profile applies to every resource of its type', () => {
    const guide = { resourceType: 'ImplementationGuide', global: [{ type: 'Patient', profile: named.url }] };
    expect(found(validate(patient, { definitions: [guide, named] }))).toEqual(['required Patient']);
  });

  test('a profile for another type is an error', () => {
    expect(found(validator.validate({ resourceType: 'Device' }, { profiles: [named.url] }))).toEqual([
      'profile-type Device',
    ]);
  });
});

describe('two FHIR versions', () => {
  const validator = createValidator({ realms: [realm, realmOf('old', r2b, [], {})] });
  const versionOf = (input: object) => validator.validate(input).profiles[0]?.split('|')[1];

  test('go by the profile, then by which the resource fits', () => {
    expect(validator.validate(claiming(named.url)).profiles).toContain(`${named.url}|1`);
    expect(versionOf({ resourceType: 'Organization', type: [{ text: 'x' }] })).toBe('4.0.1');
    expect(found(validator.validate({ resourceType: 'Organization', name: 'x', type: { text: 'x' } }))).toEqual([]);
  });

  test('ask for a realm where both fit', () => {
    expect(validator.validate({ resourceType: 'Organization', name: 'x' }).issues).toEqual([
      expect.objectContaining({ rule: 'fhir-version', severity: 'error', message: expect.stringContaining('--realm') }),
    ]);
  });
});

test.each([
  [() => createValidator({}), 'needs `realms`, or a `base`'],
  [() => createValidator({ realms: [{} as any] }), '`realm` export'],
  [() => createValidator({ realms: [{ ...realm, format: DATA_FORMAT + 1 }] }), 'Upgrade @fhir-realms/core.'],
  [() => createValidator({ realms: [{ ...realm, format: DATA_FORMAT - 1 }] }), 'Upgrade @test/new.'],
  [() => createValidator({ base: r4, definitions: ['{'] }), 'definitions[0] is not a FHIR resource'],
  [() => createValidator({ base: r4, strict: true } as any), 'Unknown option "strict"'],
  [() => createValidator({ base: r4, displays: 'loud' as any }), 'must be one of error, warning, ignore'],
  [
    () => createValidator({ base: r4, suppress: [{ rule: 'required', path: '*', reason: ' ' }] }),
    'suppress[0] needs a reason',
  ],
  [() => createValidator({ realms: [realm] }).validate(patient, { profiles: ['Namde'] }), 'Did you mean Named?'],
  [() => validate(patient, { profiles: [`${TEST_BASE}None`] }), 'Unknown profile'],
])('misuse throws: %#', (misuse, message) => {
  expect(misuse).toThrow(UsageError);
  expect(misuse).toThrow(message);
});
