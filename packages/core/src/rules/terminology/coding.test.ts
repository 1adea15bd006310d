import { expect, test } from 'vitest';
import { ANY_SYSTEM } from '../../model/terminology.js';
import { against, errors, found, profile, validate } from '../../testing/validate.js';

const ROLES = 'http://terminology.hl7.org/CodeSystem/v2-0131';
const AT = 'Basic.code.coding[0]';
const basic = (coding: any) => ({ resourceType: 'Basic', code: { coding: [coding] } });

test.each([
  [{ system: ROLES, code: 'C', display: 'emergency contact' }, []],
  [{ system: ROLES, code: 'N', display: 'Kontaktperson' }, []],
  [{ system: ROLES, code: 'C', display: 'Employer' }, [`wrong-display ${AT}.display`]],
  [{ system: ROLES, code: 'c' }, [`unknown-code ${AT}.code`]],
  [{ system: 'http://dicom.nema.org/resources/ontology/DCM', code: '130401' }, []],
  [{ system: ROLES, version: '99', code: 'NEW' }, []],
  [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0203', code: 'NNCAN' }, []],
  [{ system: 'http://loinc.org', code: '1-8', display: 'Anything' }, []],
  [{ system: 'loinc', code: '1-8' }, [`system-not-absolute ${AT}.system`]],
  [
    { system: 'http://hl7.org/fhir/ValueSet/administrative-gender', code: 'male' },
    [`system-not-code-system ${AT}.system`],
  ],
])('%j', (coding, expected) => expect(errors(basic(coding))).toEqual(expected));

test.each([
  [{ code: 'C' }, `code-without-system ${AT}`],
  [{ system: 'https://loinc.org/', code: '1-8' }, `system-misspelt ${AT}.system`],
  [{ system: 'http://hl7.org/fhir/v2/0131', code: 'C' }, `system-misspelt ${AT}.system`],
  [{ system: ROLES, code: 'C', display: 'Employer' }, `wrong-display ${AT}.display`],
])('%j is a warning', (coding, expected) => {
  expect(found(validate(basic(coding), { displays: 'warning' }), 'warning')).toContain(expected);
});

test.each(['supplement', 'complete'])('a supplement of content %s adds displays, and is no system', (content) => {
  const concept = [{ code: 'C', designation: [{ language: 'es', value: 'Urgencias' }] }];
  const definitions = [{ resourceType: 'CodeSystem', url: 'urn:x:es', content, supplements: ROLES, concept }];
  expect(errors(basic({ system: ROLES, code: 'C', display: 'Urgencias' }), { definitions })).toEqual([]);
  expect(errors(basic({ system: 'urn:x:es', code: 'C' }), { definitions })).toEqual([
    `system-not-code-system ${AT}.system`,
  ]);
});

test('a display may come from a supplement that the value set names', () => {
  const url = 'https://realms.test/roles';
  const extension = [
    { url: 'http://hl7.org/fhir/StructureDefinition/valueset-supplement', valueCanonical: 'urn:x:es' },
  ];
  const definitions = [
    profile('B', 'Basic', { 'Basic.code': { binding: { strength: 'required', valueSet: url } } }),
    { resourceType: 'ValueSet', url, extension, compose: { include: [{ system: ROLES }] } },
  ];
  const { issues } = against(definitions, basic({ system: ROLES, code: 'C', display: 'Urgencias' }));
  expect(issues.filter(({ path }) => path === `${AT}.display`)).toMatchObject([
    { rule: 'not-checked-display', message: expect.stringContaining('urn:x:es') },
  ]);
});

test('an abstract code is a warning, bare or in a Coding', () => {
  const item = [
    { linkId: 'a', type: 'question', code: [{ system: 'http://hl7.org/fhir/item-type', code: 'question' }] },
  ];
  const result = validate({
    resourceType: 'Questionnaire',
    status: 'draft',
    item: [...item, { linkId: 'b', type: 'url' }],
  });
  expect(found(result)).toEqual([]);
  expect(found(result, 'warning').filter((one) => one.startsWith('abstract-code'))).toEqual([
    'abstract-code Questionnaire.item[0].code[0]',
    'abstract-code Questionnaire.item[0].type',
  ]);
});

test('a wrong unit gets a suggestion', () => {
  const valueQuantity = { value: 1, system: 'http://unitsofmeasure.org', code: 'mmHg' };
  expect(validate({ resourceType: 'Parameters', parameter: [{ name: 'p', valueQuantity }] }).issues).toMatchObject([
    {
      rule: 'unknown-code',
      path: 'Parameters.parameter[0].value.ofType(Quantity).code',
      message: expect.stringContaining('"mm[Hg]"'),
    },
  ]);
});

test('a code that is listed for any system was checked, though its system was not', () => {
  const url = 'https://realms.test/towns';
  const compose = { include: [{ system: ANY_SYSTEM, concept: [{ code: '05' }] }] };
  const definitions = [
    profile('B', 'Basic', { 'Basic.code': { binding: { strength: 'required', valueSet: url } } }),
    { resourceType: 'ValueSet', url, status: 'active', compose },
  ];
  const { issues } = against(definitions, basic({ system: 'https://realms.test/places', code: '05' }));
  expect(issues.find(({ rule }) => rule === 'not-checked-code')?.message).toContain(
    'The system https://realms.test/places and the display were not checked',
  );
});

test('a page of the specification as the system is a warning', () => {
  const result = validate(basic({ system: 'https://hl7.org/fhir/codesystem-item-type.html', code: 'url' }));
  expect(found(result)).toEqual([]);
  expect(found(result, 'warning')).toContain('system-not-code-system Basic.code.coding[0].system');
});
