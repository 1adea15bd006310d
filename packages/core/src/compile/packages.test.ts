import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { found, profile, TEST_BASE } from '../testing/validate.js';
import { createValidator } from '../validator/create-validator.js';

const guide = (packageId, version, dependsOn = {}, more = {}) => ({
  resourceType: 'ImplementationGuide',
  packageId,
  version,
  dependsOn: Object.entries(dependsOn).map(([packageId, version]) => ({ packageId, version })),
  ...more,
});
const derived = (name, base, type = 'Patient') => profile(name, type, {}, { baseDefinition: TEST_BASE + base });
const claiming = (name, rest = {}) => ({ resourceType: 'Patient', meta: { profile: [TEST_BASE + name] }, ...rest });
const typed = (code, name) => ({ type: [{ code, profile: [TEST_BASE + name] }] });

describe.each([
  ['their own', (release) => release],
  ['no', () => undefined],
  ['the same', () => '0.1.0'],
])('two releases of a package, whose definitions have %s version', (_, versionOf) => {
  const national = (release, required, code) => {
    const version = versionOf(release);
    const include = [{ system: 'http://hl7.org/fhir/administrative-gender', concept: [{ code }] }];
    const binding = { strength: 'required', valueSet: 'urn:genders' };
    return [
      guide('national', release),
      profile(
        'National',
        'Patient',
        { [`Patient.${required}`]: { min: 1 }, 'Patient.gender': { binding } },
        { version },
      ),
      { resourceType: 'ValueSet', url: 'urn:genders', version, compose: { include } },
    ];
  };
  const packages = [
    national('1.0.0', 'active', 'male'),
    national('2.0.0', 'name', 'female'),
    [guide('old', '1.0.0', { national: '1.0.x' }), derived('Old', 'National')],
    [guide('new', '1.0.0', { national: '2.0.0' }), derived('New', 'National')],
    [guide('ward', '1.0.0', { old: '1.0.0' }), derived('Ward', 'National')],
  ];
  const old = { active: true, gender: 'male' };
  const current = { name: [{ text: 'A' }], gender: 'female' };

  it.each([
    ['Old', old, current],
    ['Ward', old, current],
    ['New', current, old],
    ['National', current, old],
  ])('holds %s to the one that its package depends on', (name, right, wrong) => {
    for (const ordered of [packages, packages.toReversed()]) {
      const validator = createValidator({ base: r4, packages: ordered });
      expect(found(validator.validate(claiming(name, right)))).toEqual([]);
      expect(found(validator.validate(claiming(name, wrong)))).toEqual([
        'binding-required Patient.gender',
        'required Patient',
      ]);
    }
  });

  it('resolves a global profile in the same way', () => {
    const global = [{ type: 'Patient', profile: `${TEST_BASE}National` }];
    const validator = createValidator({
      base: r4,
      packages: [...packages, [guide('g', '1', { national: '1.0.0' }, { global })]],
    });
    expect(found(validator.validate({ resourceType: 'Patient', ...old }))).toEqual([]);
    expect(validator.validate({ resourceType: 'Patient', ...current }).valid).toBe(false);
  });
});

describe('a broken profile in a package', () => {
  const broken = [
    derived('Baseless', 'Absent'),
    derived('Grandchild', 'Baseless'),
    derived('Circle', 'Circle'),
    derived('Name', 'Absent', 'HumanName'),
    derived('Extension', 'Absent', 'Extension'),
  ];
  const run = (input, ...more) => createValidator({ base: r4, packages: [[...broken, ...more]] }).validate(input);
  const unchecked = ({ issues }) => issues.filter(({ rule }) => rule.startsWith('not-checked'));
  const user = (elements) => profile('User', 'Patient', elements);
  const link = { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}Baseless`] }] };
  const linked = {
    contained: [{ resourceType: 'Patient', id: 'a' }],
    link: [{ type: 'refer', other: { reference: '#a' } }],
  };
  const global = [{ type: 'Patient', profile: `${TEST_BASE}Baseless` }];

  it.each([
    ['Patient.meta.profile[0]', claiming('Baseless'), []],
    ['Patient.meta.profile[0]', claiming('Grandchild'), []],
    ['Patient', { resourceType: 'Patient' }, [guide('g', '1', {}, { global })]],
    ['Patient.link[0].other', claiming('User', linked), [user({ 'Patient.link.other': link })]],
    [
      'Patient.name[0]',
      claiming('User', { name: [{ text: 'A' }] }),
      [user({ 'Patient.name': typed('HumanName', 'Name'), 'Patient.name.text': { min: 1 } })],
    ],
    [
      'Patient.modifierExtension[0]',
      { resourceType: 'Patient', modifierExtension: [{ url: `${TEST_BASE}Extension`, valueCode: 'a' }] },
      [],
    ],
  ])('is not checked at %s, and names the base to load', (path, input, more) => {
    const result = run(input, ...more);
    expect(found(result)).toEqual([]);
    expect(unchecked(result)).toMatchObject([
      { rule: 'not-checked-profile', path, message: expect.stringContaining(`${TEST_BASE}Absent,`) },
    ]);
  });

  it('names any other cause', () => {
    expect(unchecked(run(claiming('Circle')))).toMatchObject([{ message: expect.stringContaining('is a circle') }]);
  });

  it.each([`${TEST_BASE}Grandchild`, 'Grandchild'])('throws when %s is asked for', (asked) => {
    const validator = createValidator({ base: r4, packages: [broken] });
    expect(() => validator.validate({ resourceType: 'Patient' }, { profiles: [asked] })).toThrow(
      `${TEST_BASE}Absent is not loaded`,
    );
  });

  it('costs the profile that is asked for only what lies within it', () => {
    const asked = user({
      'Patient.extension:e': typed('Extension', 'Extension'),
      'Patient.extension:e.value[x].system': { min: 1 },
      'Patient.active': { min: 1 },
    });
    const result = createValidator({ base: r4, packages: [[...broken, asked]] }).validate(
      { resourceType: 'Patient' },
      { profiles: ['User'] },
    );
    expect(found(result)).toEqual(['required Patient']);
    expect(unchecked(result)).toMatchObject([{ message: expect.stringContaining(`within ${TEST_BASE}Extension`) }]);
  });
});

describe("a canonical that is pinned to another version of HL7's packs", () => {
  const url = `${CORE_STRUCTURES}patient-birthPlace`;
  const pinned = profile('P', 'Patient', {
    'Patient.extension:place': { type: [{ code: 'Extension', profile: [`${url}|5.1.0`] }] },
    'Patient.extension:place.value[x].city': { min: 1 },
    'Patient.maritalStatus': {
      binding: { strength: 'required', valueSet: 'http://terminology.hl7.org/ValueSet/v3-MaritalStatus|0.0.1' },
    },
  });
  const validator = createValidator({ base: r4, packages: [[pinned]] });

  it('takes the built-in one', () => {
    const result = validator.validate(
      claiming('P', { extension: [{ url, valueAddress: { text: 'A' } }], maritalStatus: { text: 'A' } }),
    );
    expect(found(result)).toEqual([
      'binding-required Patient.maritalStatus',
      'required Patient.extension[0].value.ofType(Address)',
    ]);
    expect(found(result, 'warning')).toEqual([]);
  });

  it("does not take this release's resource for another's", () => {
    const result = validator.validate({
      resourceType: 'Patient',
      meta: { profile: [`${CORE_STRUCTURES}Patient|3.0.2`] },
    });
    expect(found(result, 'warning')).toEqual(['not-checked-profile Patient.meta.profile[0]']);
  });
});
