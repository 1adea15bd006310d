import { createValidator } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { expect, test } from 'vitest';

const url = 'https://realms.test/Questionnaire/q';
const coding = (code: string) => ({ system: 'https://realms.test/codes', code });
const questionnaire = {
  resourceType: 'Questionnaire',
  url,
  status: 'draft',
  item: [
    { linkId: 'smokes', type: 'boolean', required: true },
    {
      linkId: 'what',
      type: 'choice',
      option: [{ valueCoding: coding('pipe') }],
      enableWhen: [{ question: 'smokes', answerBoolean: true }],
    },
    { linkId: 'since', type: 'instant', enableWhen: [{ question: 'what', answered: true }] },
  ],
};
const validator = createValidator({ base: r2b, definitions: [questionnaire], questionnaire: 'required' });
const smokes = { valueBoolean: true };
const pipe = { valueCoding: coding('pipe') };
const since = { valueInstant: '2016-05-01T00:00:00Z' };

test.each<[object, string[]]>([
  [{ smokes, what: pipe, since }, []],
  [{ smokes: { valueString: 'yes' } }, ['answer-type .item[0].answer[0].value.ofType(string)']],
  [{ smokes, what: { valueCoding: coding('cigar') } }, ['answer-option .item[1].answer[0]']],
  [{ smokes: { valueBoolean: false }, what: pipe }, ['item-disabled .item[1]']],
  [{ smokes, since }, ['item-disabled .item[1]']],
  [{ what: pipe }, ['answer-required ', 'item-disabled .item[0]']],
])('a 1.4.0 response with %j', (answers, expected) => {
  const { issues } = validator.validate({
    resourceType: 'QuestionnaireResponse',
    questionnaire: { reference: url },
    status: 'completed',
    item: Object.entries(answers).map(([linkId, answer]) => ({ linkId, answer: [answer] })),
  });
  const errors = issues.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ rule, path }) => `${rule} ${path.replace('QuestionnaireResponse', '')}`).sort()).toEqual(
    expected,
  );
});
