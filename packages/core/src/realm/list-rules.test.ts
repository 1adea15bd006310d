import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { chainSources } from '../model/definitions.js';
import { listRules } from './list-rules.js';
import { listRealmRules } from './realm-rules.js';
import { patientProfile } from './testing/profile.js';

const compile = (...resources) => compileDefinitions(resources, r4.definitions, { pinVersions: true });

function lines(resources, options = {}) {
  const definitions = chainSources([compile(...resources), r4.definitions]);
  const shape = definitions.find('shape', resources[0].url)!;
  return listRules(shape, definitions, options).map(({ element, text }) => `${element} ${text}`);
}

test('lists what a profile adds to FHIR, and nothing that it restates', () => {
  const profile = patientProfile([
    { id: 'Patient', constraint: [{ key: 'p-1', severity: 'warning', expression: "name.text  !=\n 'a  b'" }] },
    { id: 'Patient.name.family', min: 1, max: '1', maxLength: 40, mustSupport: true },
    {
      id: 'Patient.gender',
      binding: { strength: 'required', valueSet: 'http://hl7.org/fhir/ValueSet/administrative-gender' },
    },
    { id: 'Patient.deceased[x]', type: [{ code: 'boolean' }] },
    { id: 'Patient.maritalStatus', patternCodeableConcept: { text: 'x', id: 'a' } },
    { id: 'Patient.photo', max: '0' },
    {
      id: 'Patient.generalPractitioner',
      type: [{ code: 'Reference', targetProfile: ['http://hl7.org/fhir/StructureDefinition/Practitioner'] }],
    },
  ]);
  expect(lines([profile])).toEqual([
    "Patient invariant p-1 (warning): name.text != 'a  b'",
    'Patient.name.family at least 1',
    'Patient.name.family at most 40 characters',
    'Patient.name.family must support',
    'Patient.deceased[x] type boolean',
    'Patient.maritalStatus pattern CodeableConcept {"id":"a","text":"x"}',
    'Patient.photo prohibited',
    'Patient.generalPractitioner Reference to Practitioner',
  ]);
});

test('a slice has its own cardinality, and does not repeat the sliced element’s rules', () => {
  const profile = patientProfile([
    {
      id: 'Patient.identifier',
      min: 1,
      slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'closed' },
    },
    { id: 'Patient.identifier.value', min: 1 },
    { id: 'Patient.identifier:mrn', min: 1, max: '1' },
    { id: 'Patient.identifier:mrn.system', fixedUri: 'urn:mrn' },
  ]);
  expect(lines([profile])).toEqual([
    'Patient.identifier at least 1',
    'Patient.identifier sliced by value of system, closed',
    'Patient.identifier.value at least 1',
    'Patient.identifier:mrn is a slice',
    'Patient.identifier:mrn at least 1',
    'Patient.identifier:mrn at most 1',
    'Patient.identifier:mrn.system fixed uri "urn:mrn"',
  ]);
});

test('lists inherited rules, unless asked for those beyond the parent', () => {
  const parent = patientProfile([{ id: 'Patient.name', min: 1 }]);
  const child = patientProfile([{ id: 'Patient.gender', min: 1 }], {
    url: 'http://clinic.test/child',
    baseDefinition: parent.url,
  });
  expect(lines([child, parent])).toEqual(['Patient.name at least 1', 'Patient.gender at least 1']);
  expect(lines([child, parent], { beyond: 'parent' })).toEqual(['Patient.gender at least 1']);
});

test('a realm’s rules include its prose rules and each code, and leave out its own version', () => {
  const valueSet = {
    resourceType: 'ValueSet',
    url: 'http://clinic.test/status',
    version: '2',
    compose: {
      include: [{ system: 'urn:s', concept: [{ code: 'a' }, { code: 'b' }] }],
      exclude: [{ system: 'urn:t' }],
    },
  };
  const profile = patientProfile([
    { id: 'Patient.maritalStatus', binding: { strength: 'required', valueSet: valueSet.url } },
  ]);
  const prose = { id: 'sum', profile: profile.url, element: 'Patient.id', message: { en: '' }, check: () => undefined };
  const rules = listRealmRules({ base: r4, definitions: compile(profile, valueSet), proseRules: [prose], errata: [] });
  expect(rules.profiles[0].rules.map(({ text }) => text)).toEqual([
    'required binding to http://clinic.test/status',
    'warning guide:sum',
  ]);
  expect(rules.valueSets[0].rules.map(({ text }) => text)).toEqual([
    'includes a of urn:s',
    'includes b of urn:s',
    'excludes all codes of urn:t',
  ]);
});
