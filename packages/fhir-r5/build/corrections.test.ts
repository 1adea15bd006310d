import { createValidator } from '@fhir-realms/core';
import { r5 } from '@fhir-realms/fhir-r5';
import { expect, test } from 'vitest';

const validator = createValidator({ base: r5 });
const issues = (...severities: string[]) => ({
  issues: { resourceType: 'OperationOutcome', issue: severities.map((severity) => ({ severity })) },
});
const question = (answerConstraint: string) => ({ item: [{ type: 'coding', maxLength: 5, answerConstraint }] });
const element = (rules: object) => ({ differential: { element: [{ valueAlternatives: ['urn:test:a'], ...rules }] } });
const report = (section: object) => ({
  contained: [
    { resourceType: 'Composition', id: 'c', section: [section] },
    { resourceType: 'Observation', id: 'a' },
  ],
  composition: { reference: '#c' },
});

// The resources are incomplete: only the one invariant is looked at.
test.each<[string, string, object, object]>([
  ['bdl-14', 'Bundle', { type: 'history' }, { type: 'history', entry: [{ request: { method: 'PATCH' } }] }],
  ['bdl-16', 'Bundle', issues('warning', 'warning'), issues('warning', 'error')],
  ['que-10', 'Questionnaire', question('optionsOrString'), question('optionsOnly')],
  ['eld-28', 'StructureDefinition', element({}), element({ mustHaveValue: true })],
  ['dgr-1', 'DiagnosticReport', report({ title: 'Notes' }), report({ entry: [{ reference: '#a' }] })],
])('%s says when it is stricter than its text', (key, resourceType, allowed, refused) => {
  const messageOf = (content: object) =>
    validator.validate({ resourceType, ...content }).issues.find(({ rule }) => rule === `invariant:${key}`)!.message;
  expect(messageOf(allowed)).toMatch(/HL7/);
  expect(messageOf(refused)).not.toMatch(/HL7/);
});
