import { r2b } from '@fhir-realms/fhir-r2b';
import { expect, it } from 'vitest';
import { describeRule, listRuleIds } from '../issues/describe.js';
import { createValidator } from '../validator/create-validator.js';
import { errors, found, validate } from '../testing/validate.js';
import { toOperationOutcome } from './outcome.js';

const EXTENSIONS = 'http://hl7.org/fhir/StructureDefinition/operationoutcome-';

it("gives each issue its rule, path and HL7's extensions", () => {
  const result = validate('{"resourceType": "Patient",\n "gender": "M"}', { bestPractice: 'ignore' });
  expect(toOperationOutcome(result, { file: 'a.json' })).toEqual({
    resourceType: 'OperationOutcome',
    extension: [{ url: `${EXTENSIONS}file`, valueString: 'a.json' }],
    issue: [
      {
        extension: [
          { url: `${EXTENSIONS}issue-line`, valueInteger: 2 },
          { url: `${EXTENSIONS}issue-col`, valueInteger: 2 },
          { url: `${EXTENSIONS}message-id`, valueString: describeRule('binding-required')!.hl7 },
        ],
        severity: 'error',
        code: 'code-invalid',
        details: {
          coding: [{ system: 'urn:fhir-realms:rule', code: 'binding-required' }],
          text: result.issues[0]!.message,
        },
        expression: ['Patient.gender'],
      },
    ],
  });
});

it('says that all is well when there is no issue', () => {
  const outcome = toOperationOutcome({ valid: true, profiles: [], issues: [] });
  expect(outcome.issue).toEqual([{ severity: 'information', code: 'informational', details: { text: 'All OK' } }]);
  expect(errors(outcome)).toEqual([]);
});

it('is valid for every rule, in R4 and in 1.4.0', () => {
  const issue = {
    severity: 'error' as const,
    path: '',
    message: 'Found "\u0000".',
    params: {},
    location: [],
    line: 1,
    column: 1,
  };
  const result = { valid: false, profiles: [], issues: listRuleIds().map((rule) => ({ ...issue, rule })) };
  expect(errors(toOperationOutcome(result, { file: 'a.json' }), { strictExtensions: true })).toEqual([]);
  expect(found(createValidator({ base: r2b }).validate(toOperationOutcome(result, { fhirVersion: '1.4.0' })))).toEqual(
    [],
  );
});
