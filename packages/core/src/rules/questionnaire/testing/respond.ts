import { found, validate } from '../../../testing/validate.js';

export const extension = (name: string, value: any) => ({
  url: `http://hl7.org/fhir/StructureDefinition/${name}`,
  ...value,
});

export const answered = (linkId: string, ...answer: any[]) => ({ linkId, answer });

/** The issues of one severity in a response to a questionnaire, with paths from the response down. */
export function respond(
  questions: any[],
  item: any[],
  { severity = 'error', form = {}, response = {}, options = {} } = {},
) {
  const url = 'urn:x:form';
  const definitions = [{ resourceType: 'Questionnaire', url, status: 'active', item: questions, ...form }];
  const input = { resourceType: 'QuestionnaireResponse', questionnaire: url, status: 'completed', item, ...response };
  return found(validate(input, { definitions, questionnaire: 'check', ...options }), severity)
    .filter((issue) => !issue.startsWith('invariant:dom-6'))
    .map((issue) => issue.replace(/QuestionnaireResponse\.?/, '').trim());
}
