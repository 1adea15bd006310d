import { expect, it } from 'vitest';
import { errors, found, validate } from '../../testing/validate.js';

const FILTER = 'ValueSet.compose.include[0].filter[0]';
const parameter = (kind: string, valueCode: string, ...more: any[]) => ({
  url: `http://hl7.org/fhir/tools/StructureDefinition/${kind}-parameter`,
  extension: [{ url: 'name', valueCode }, ...more],
});

function valueSet(expression: string, language = 'text/fhirpath', value?: string) {
  const url = 'http://hl7.org/fhir/StructureDefinition/cqf-expression';
  const _value = { extension: [{ url, valueExpression: { language, expression } }] };
  const filter = [{ property: 'concept', op: 'is-a', value, _value }];
  return {
    resourceType: 'ValueSet',
    extension: [parameter('valueset', 'p-top')],
    url: 'urn:below',
    status: 'active',
    compose: { include: [{ system: 'http://hl7.org/fhir/name-use', filter }] },
  };
}

it("holds a filter's expression to the declared parameters", () => {
  const wrong = [`value-set-parameter ${FILTER}.value.extension[0].value.ofType(Expression)`];
  expect(errors(valueSet("%p-top | '%other'"))).toEqual([]);
  expect(errors(valueSet('%p-other'))).toEqual(wrong);
  expect(errors(valueSet('%p-top and'))).toEqual(wrong);
  expect(errors(valueSet('%p-top', 'text/cql'))).toEqual(wrong);
  expect(errors(valueSet('%p-top', 'text/fhirpath', 'old'))).toEqual([`value-set-parameter ${FILTER}`]);
  expect(found(validate(valueSet("'old'")), 'warning')).toContain('value-set-parameter ValueSet.extension[0]');
});

const definitions = [valueSet('%p-top')];
const form = (_answerValueSet?: any) => ({
  resourceType: 'Questionnaire',
  url: 'urn:form',
  status: 'active',
  item: [{ linkId: 'a', type: 'choice', answerValueSet: 'urn:below', _answerValueSet }],
});

it('requires a question to give each parameter', () => {
  const extension = [parameter('binding', 'p-top', { url: 'expression', valueString: 'old' })];
  expect(errors(form({ extension }), { definitions })).toEqual([]);
  expect(errors(form(), { definitions })).toEqual(['value-set-parameter Questionnaire.item[0].answerValueSet']);
});

it('rejects no code by a filter that has a parameter', () => {
  const item = [{ linkId: 'a', answer: [{ valueCoding: { system: 'http://hl7.org/fhir/name-use', code: 'maiden' } }] }];
  const response = { resourceType: 'QuestionnaireResponse', status: 'completed', questionnaire: 'urn:form', item };
  expect(errors(response, { definitions: [...definitions, form()] })).toEqual([]);
});
