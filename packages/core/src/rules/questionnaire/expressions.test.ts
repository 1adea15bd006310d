import { expect, test } from 'vitest';
import { answered, extension, respond } from './testing/respond.js';

const fhirpath = (expression: string, name?: string) => ({
  valueExpression: { name, language: 'text/fhirpath', expression },
});
const variable = (name: string, expression: string) => extension('variable', fhirpath(expression, name));
const enabledWhen = (expression: string) => ({
  url: 'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-enableWhenExpression',
  ...fhirpath(expression),
});

const AGE = "item.where(linkId = 'age').answer.value";
const age = { linkId: 'age', type: 'integer' };
const answers = (years: number) => [answered('age', { valueInteger: years }), answered('job', { valueString: 'Cook' })];

test.each([
  '%age >= 18',
  '%isAdult',
  `%resource.${AGE} >= %limit`,
  `%questionnaire.item.count() = 2 and %qitem.linkId = 'job' and %context.linkId = 'job' and ${AGE} >= 18`,
])('%s', (expression) => {
  const job = {
    linkId: 'job',
    type: 'string',
    required: true,
    extension: [variable('limit', '18'), enabledWhen(expression)],
  };
  const form = { extension: [variable('age', AGE), variable('isAdult', '%age >= 18'), variable('limit', '99')] };
  expect(respond([age, job], answers(30), { form })).toEqual([]);
  expect(respond([age, job], answers(9), { form })).toEqual(['item-disabled item[1]']);
  expect(respond([age, job], answers(30).slice(0, 1), { form })).toEqual(['answer-required']);
});

test("each repeat of a group has its own value of the group's variable", () => {
  const job = { linkId: 'job', type: 'string', extension: [enabledWhen('%age >= 18')] };
  const group = { linkId: 'person', type: 'group', repeats: true, extension: [variable('age', AGE)], item: [age, job] };
  const people = [30, 9].map((years) => ({ linkId: 'person', item: answers(years) }));
  expect(respond([group], people)).toEqual(['item-disabled item[1].item[1]']);
});

test.each(['%patient.active', '%viaPatient', '%queried.exists()', '%circular'])('%s is not checked', (expression) => {
  const job = { linkId: 'job', type: 'string', extension: [enabledWhen(expression)] };
  const query = { valueExpression: { name: 'queried', language: 'application/x-fhir-query', expression: 'Patient' } };
  const form = {
    extension: [
      variable('viaPatient', '%patient.active'),
      variable('circular', '%circular'),
      extension('variable', query),
    ],
  };
  expect(respond([age, job], answers(9), { form })).toEqual([]);
  expect(respond([age, job], answers(9), { form, severity: 'information' })).toContain('not-checked-question item[1]');
});
