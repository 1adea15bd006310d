import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, test } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { packDefinitions } from '../compile/pack.js';
import { DATA_FORMAT } from '../model/definitions.js';
import { findElement } from '../model/find-element.js';
import { defineRealm } from './define.js';
import { patientProfile } from './testing/profile.js';

function guideVersion(version, canonical, own, ...ids) {
  const differential = [{ id: 'Patient.identifier.system', patternUri: 'https://demo.test/mrn' }];
  const resources = ids.map((id) => patientProfile(differential, { url: `${canonical}/${id}`, version: own }));
  const definitions = packDefinitions(compileDefinitions(resources, r4.definitions));
  return { version, canonical, profiles: {}, defaultProfiles: {}, definitions };
}

const realm = defineRealm({
  base: r4,
  data: {
    format: DATA_FORMAT,
    name: 'clinic',
    packageName: 'clinic',
    settings: { siteUrl: { description: 'The site', replaces: 'https://demo.test' } },
    versions: [
      guideVersion('3.0', 'http://clinic.test', '3.0', 'patient'),
      guideVersion('2.0', 'http://clinic.test', '0.2', 'patient', 'retired'),
      guideVersion('1.0', 'http://old.test', '1.0', 'patient'),
    ],
  },
});

const versionOf = (source, canonical) => source.definitions.find('shape', canonical)?.version;
const systemOf = (source, canonical = 'http://clinic.test/patient') =>
  findElement(source.definitions.find('shape', canonical).root, 'Patient.identifier.system')?.pattern?.value;

describe('guide versions', () => {
  test('a bare URL finds the selected version', () => {
    expect(versionOf(realm, 'http://clinic.test/patient')).toBe('3.0');
    expect(versionOf(realm.at('2.0'), 'http://clinic.test/patient')).toBe('0.2');
    expect(versionOf(realm, 'http://clinic.test/retired')).toBeUndefined();
  });

  test('url|version finds a definition by its own version or by its guide’s', () => {
    expect(versionOf(realm, 'http://clinic.test/patient|0.2')).toBe('0.2');
    expect(versionOf(realm, 'http://clinic.test/patient|2.0')).toBe('0.2');
    expect(versionOf(realm, 'http://clinic.test/patient|9')).toBeUndefined();
  });

  test('a version under other URLs answers for them', () => {
    expect(versionOf(realm, 'http://old.test/patient')).toBe('1.0');
    expect(versionOf(realm.at('1.0'), 'http://clinic.test/patient')).toBe('3.0');
  });

  test('each version is one object, and an unknown one is refused', () => {
    expect(realm.at('2.0').at('3.0')).toBe(realm);
    expect(() => realm.at('4')).toThrow('The realm clinic has no guide version "4". It has 3.0, 2.0, 1.0.');
  });
});

describe('settings', () => {
  const site = realm.with({ siteUrl: 'https://lab.test/$&/' });

  test('replace the start of pattern values in every version, and leave the realm as it was', () => {
    expect(systemOf(site)).toBe('https://lab.test/$&/mrn');
    expect(systemOf(site.at('2.0'))).toBe('https://lab.test/$&/mrn');
    expect(systemOf(site, 'http://clinic.test/patient|0.2')).toBe('https://lab.test/$&/mrn');
    expect(systemOf(realm)).toBe('https://demo.test/mrn');
  });

  test('keep the guide version, and can be given again', () => {
    expect(realm.at('2.0').with({ siteUrl: 'https://lab.test' }).guideVersion).toBe('2.0');
    expect(systemOf(site.with({ siteUrl: 'http://other.test' }))).toBe('http://other.test/mrn');
  });

  test('must be known and well formed', () => {
    expect(() => realm.with({ constructor: 'x' })).toThrow('has no setting "constructor". It has siteUrl.');
    expect(() => realm.with({ siteUrl: 'lab.test' })).toThrow('must be a URL such as https://demo.test');
  });
});
