import { expect, test } from 'vitest';
import { found, profile, TEST_BASE, validate } from '../../testing/validate.js';

const PATIENT = 'http://hl7.org/fhir/StructureDefinition/Patient';
const definitions = [
  profile('person', 'Patient', { 'Patient.name': { min: 1 } }),
  profile('in', 'Parameters', {
    'Parameters.parameter': { slicing: { discriminator: [{ type: 'value', path: 'name' }], rules: 'open' } },
    'Parameters.parameter:who': { min: 1, max: '1' },
    'Parameters.parameter:who.name': { fixedString: 'who' },
    'Parameters.parameter:who.value[x]': { min: 1, type: [{ code: 'Reference', targetProfile: [PATIENT] }] },
    'Parameters.parameter:proof': {},
    'Parameters.parameter:proof.name': { patternString: 'proof' },
    'Parameters.parameter:proof.resource': { min: 1, type: [{ code: 'Consent' }] },
  }),
];
const WHO = { name: 'who', use: 'in', min: 1, max: '1', type: 'Reference', targetProfile: [PATIENT] };
const PROOF = { name: 'proof', use: 'in', min: 0, max: '*', type: 'Consent' };

function issuesOf(parameter: object[], inputProfile = 'in') {
  const header = {
    name: 'Admit',
    status: 'draft',
    kind: 'operation',
    code: 'admit',
    system: true,
    type: false,
    instance: false,
  };
  const operation = {
    resourceType: 'OperationDefinition',
    ...header,
    inputProfile: TEST_BASE + inputProfile,
    parameter,
  };
  const result = validate(operation, { definitions });
  return [...found(result), ...found(result, 'warning').map((line) => `warning ${line}`)];
}

test('parameters that agree with their profile pass, whatever the output has', () => {
  expect(issuesOf([WHO, PROOF, { ...WHO, use: 'out', min: 0 }])).toEqual([]);
});

test.each([{ min: 0 }, { max: '*' }, { targetProfile: [`${TEST_BASE}person`] }, { type: 'canonical' }])(
  '%j differs',
  (change) => {
    expect(issuesOf([PROOF, { ...WHO, ...change }])).toEqual(['operation-profile OperationDefinition.parameter[1]']);
  },
);

test('a parameter that only one side has is a warning', () => {
  expect(issuesOf([WHO, { ...PROOF, name: 'consent' }])).toEqual([
    'warning operation-profile OperationDefinition.inputProfile',
    'warning operation-profile OperationDefinition.parameter[1]',
  ]);
});

test('the profile must be loaded, and be for Parameters', () => {
  expect(issuesOf([WHO], 'person')).toEqual(['operation-profile OperationDefinition.inputProfile']);
  expect(issuesOf([WHO], 'absent')).toEqual(['warning not-checked-profile OperationDefinition.inputProfile']);
});
