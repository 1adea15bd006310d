import { expect, test } from 'vitest';
import { against, errors, found, profile, validate } from '../../testing/validate.js';

const THO = 'http://terminology.hl7.org/CodeSystem/';
const AT = 'Basic.code.coding[0].system';
const basic = (coding: any) => ({ resourceType: 'Basic', code: { coding: [coding] } });
const issuesOf = (system: string) => validate(basic({ system, code: '1' })).issues.filter(({ path }) => path === AT);

test.each([
  ['http://snomed.info/sct/', 'error', 'system-misspelt', 'http://snomed.info/sct'],
  ['http://loinc.orgg', 'error', 'system-misspelt', 'http://loinc.org'],
  ['http://unitsofmeasure.org/ucum', 'error', 'system-misspelt', 'http://unitsofmeasure.org'],
  ['http://www.nlm.nih.gov/research/umls/rxnorms', 'error', 'system-misspelt', 'umls/rxnorm'],
  ['https://loinc.org', 'error', 'system-misspelt', 'http://loinc.org'],
  ['https://hl7.org/fhir/item-type', 'error', 'system-misspelt', 'http://hl7.org/fhir/item-type'],
  ['http://lonic.org', 'warning', 'system-misspelt', 'http://loinc.org'],
  ['http://SNOMED.info/sct', 'warning', 'system-misspelt', 'http://snomed.info/sct'],
  [`${THO}v3-actcode`, 'warning', 'system-unknown', `${THO}v3-ActCode`],
  [`${THO}v2-9876`, 'warning', 'system-unknown', undefined],
  ['http://hl7.org/fhir/item-types', 'warning', 'system-unknown', 'http://hl7.org/fhir/item-type'],
  ['http://hl7.org/fhir/sid/cvxx', 'warning', 'system-unknown', 'http://hl7.org/fhir/sid/cvx'],
])('%s is a %s', (system, severity, rule, meant) => {
  const message = expect.stringContaining(meant ? `${meant}?` : 'Check the URL');
  expect(issuesOf(system)).toMatchObject([{ severity, rule, message }]);
});

test.each([
  'http://snomed.info/sct/900000000000207008',
  'http://snomed.info/sct/900000000000207008/version/20240101',
  'http://snomed.info/xsct',
  'http://loinc.org/vs',
  'http://hl7.org/fhir/sid/icd-10-de',
  'http://hl7.org/fhir/sid/icd-11',
  'http://hl7.org/fhir/us/core/CodeSystem/us-core-category',
  `${THO}CAS`,
  'urn:OID:1.2.3.4',
])('%s is left alone', (system) => expect(issuesOf(system)).toEqual([]));

test('an unknown system that a profile fixes is only not checked', () => {
  const system = `${THO}nowhere`;
  const fixing = profile('B', 'Basic', { 'Basic.code': { patternCodeableConcept: { coding: [{ system }] } } });
  const { issues } = against([fixing], basic({ system, code: 'a' }));
  expect(issues.filter(({ path }) => path.startsWith('Basic.code'))).toMatchObject([{ rule: 'not-checked-code' }]);
});

test('a mistyped system is only a warning where no code is taken from it', () => {
  const system = 'http://loinc.org/';
  expect(found(validate(basic({ system })), 'warning')).toContain(`system-misspelt ${AT}`);
  const valueSet = validate({ resourceType: 'ValueSet', status: 'draft', compose: { include: [{ system }] } });
  expect(found(valueSet, 'warning')).toContain('system-misspelt ValueSet.compose.include[0]');
});

test('a URI that names a thing has its scheme in small letters', () => {
  const url = 'HTTP://realms.test/a';
  const patient = {
    resourceType: 'Patient',
    extension: [
      { url, valueQuantity: { system: url, code: 'a' } },
      { url: 'http://realms.test/b', extension: [{ url: 'Part:one', valueCanonical: url }] },
    ],
    identifier: [{ system: 'URN:OID:1.2.3.4' }],
    maritalStatus: { coding: [{ system: 'Https://realms.test/c', code: 'a' }] },
    photo: [{ url }],
  };
  expect(errors(patient)).toEqual(
    [
      'extension[0].url',
      'extension[0].value.ofType(Quantity).system',
      'extension[1].extension[0].value.ofType(canonical)',
      'identifier[0].system',
      'maritalStatus.coding[0].system',
    ].map((path) => `url-not-absolute Patient.${path}`),
  );
});
