import { expect, test } from 'vitest';
import { against, errors, found, profile, TEST_BASE, validate } from '../../testing/validate.js';

const AT = 'Patient.managingOrganization';
const managedBy = (managingOrganization: object, rest: object = {}) => ({
  resourceType: 'Patient',
  managingOrganization,
  ...rest,
});
const organization = { resourceType: 'Organization', id: 'o', name: 'Clinic' };

test('a contained target must exist and be of an allowed type', () => {
  expect(errors(managedBy({ reference: '#o' }, { contained: [organization] }))).toEqual([]);
  expect(errors(managedBy({ reference: '#o' }))).toContain(`reference-unresolved ${AT}`);
  expect(errors(managedBy({ reference: '#o' }, { contained: [{ resourceType: 'Device', id: 'o' }] }))).toEqual([
    `reference-type ${AT}`,
  ]);
  expect(errors(managedBy({ reference: '#o' }, { contained: [organization, organization] }))).toEqual([
    'duplicate-id Patient.contained[1]',
  ]);
});

test('a type that only the URL shows is a warning, unless REST references are trusted', () => {
  const input = managedBy({ reference: 'Device/1' });
  expect([errors(input), found(validate(input), 'warning')]).toEqual([[], [`reference-type ${AT}`]]);
  expect(errors(input, { assumeValidRestReferences: true })).toEqual([`reference-type ${AT}`]);
});

test.each([
  [{ type: 'Device', display: 'x' }, [`reference-type ${AT}`]],
  [{ type: 'Organization', reference: 'Device/1' }, [`reference-type ${AT}`]],
  [{ reference: 'Organization?identifier=https://realms.test|1' }, []],
  [{ reference: 'Organization?1' }, [`reference-form ${AT}`]],
  [{ reference: 'Organization/a b' }, [`reference-form ${AT}`]],
  [{ identifier: { value: '1' } }, []],
])('%j', (reference, expected) => expect(errors(managedBy(reference))).toEqual(expected));

const targeting = (type: object) => profile('P', 'Patient', { [AT]: { type: [{ code: 'Reference', ...type }] } });

test('a target in the input must meet the target profile, and the message says why not', () => {
  const definitions = [
    targeting({ targetProfile: [`${TEST_BASE}O`] }),
    profile('O', 'Organization', { 'Organization.active': { min: 1 } }),
  ];
  expect(found(against(definitions, managedBy({ reference: 'Organization/1' })))).toEqual([]);
  const result = against(definitions, managedBy({ reference: '#o' }, { contained: [organization] }));
  expect(found(result)).toEqual([`reference-profile ${AT}`]);
  expect(result.issues.find(({ severity }) => severity === 'error')?.message).toContain(
    'Patient.contained[0]: Organization.active is required',
  );
});

test('aggregation and versioning', () => {
  const remote = managedBy({ reference: 'Organization/1' });
  expect(found(against([targeting({ aggregation: ['contained'] })], remote))).toEqual([`reference-aggregation ${AT}`]);
  expect(found(against([targeting({ versioning: 'specific' })], remote))).toEqual([`reference-version ${AT}`]);
});

test('a target that must be bundled is missed only in a Bundle', () => {
  const definitions = [targeting({ aggregation: ['bundled'] })];
  const alone = managedBy({ reference: 'Organization/1' }, { meta: { profile: [definitions[0]!['url']] } });
  const result = validate(alone, { definitions });
  expect([found(result), found(result, 'warning')]).toEqual([[], [`not-checked-bundled ${AT}`]]);
  const entry = [{ fullUrl: 'urn:uuid:6f1c1b9e-3a52-4d0e-9a43-0d6a8c1f2b7e', resource: alone }];
  expect(errors({ resourceType: 'Bundle', type: 'collection', entry }, { definitions })).toEqual([
    'reference-aggregation Bundle.entry[0].resource.managingOrganization',
  ]);
});

test('a canonical must name the right kind of definition', () => {
  const response = {
    resourceType: 'QuestionnaireResponse',
    status: 'completed',
    questionnaire: 'http://hl7.org/fhir/ValueSet/jurisdiction',
  };
  expect(errors(response)).toEqual(['reference-type QuestionnaireResponse.questionnaire']);
});

test.each([
  ['a cycle', 3, []],
  ['a chain too long to follow', 3000, ['not-checked-depth']],
])('target profiles end on %s', (_name, length, warnings) => {
  const linked = profile('Linked', 'Patient', {
    'Patient.link.other': { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}Linked`] }] },
  });
  const entry = Array.from({ length }, (_, index) => ({
    fullUrl: `https://realms.test/Patient/${index}`,
    resource: {
      resourceType: 'Patient',
      id: `${index}`,
      ...(index === 0 && { meta: { profile: [linked.url] } }),
      link: [{ type: 'seealso', other: { reference: `Patient/${(index + 1) % length}` } }],
    },
  }));
  const result = validate({ resourceType: 'Bundle', type: 'collection', entry }, { definitions: [linked] });
  expect([found(result), found(result, 'warning').map((one) => one.split(' ')[0])]).toEqual([[], warnings]);
});
