import { describe, expect, test } from 'vitest';
import { errors, found, validate } from '../../testing/validate.js';
import { answered, extension, respond } from './testing/respond.js';

const yes = { valueBoolean: true };
const no = { valueBoolean: false };
const ask = (linkId: string, rest = {}) => ({ linkId, type: 'boolean', ...rest });

describe('items', () => {
  const questions = [
    ask('a', { text: 'A', item: [ask('a1')] }),
    { linkId: 'g', type: 'group', item: [ask('g1', { required: true })] },
  ];
  const group = { linkId: 'g', item: [answered('g1', yes)] };

  test.each([
    [[answered('a', { ...yes, item: [answered('a1', no)] }), group], []],
    [[answered('z', yes)], ['item-unknown']],
    [[group, answered('a', yes)], ['item-order']],
    [[answered('g1', yes)], ['item-misplaced']],
    [[{ linkId: 'a', item: [answered('a1', no)] }], ['item-misplaced item[0]']],
    [[group, group], ['item-repeated']],
    [[answered('a', yes, no)], ['answer-count item[0]']],
    [[{ linkId: 'a', text: 'B' }], ['item-text item[0]']],
    [[{ linkId: 'g' }], ['answer-required item[0]']],
    [[answered('g', yes)], ['answer-required item[0]', 'item-not-question item[0]']],
  ])('%j', (items, expected) => expect(respond(questions, items)).toEqual(expected));

  test('a missing answer is a warning until the response is finished', () => {
    const response = { status: 'in-progress' };
    expect(respond(questions, [{ linkId: 'g' }], { response })).toEqual([]);
    expect(respond(questions, [{ linkId: 'g' }], { response, severity: 'warning' })).toEqual([
      'answer-required item[0]',
    ]);
  });

  test.each([1, 2, 3, 4])('%i answers, where two or three are wanted', (count) => {
    const limits = [
      extension('questionnaire-minOccurs', { valueInteger: 2 }),
      extension('questionnaire-maxOccurs', { valueInteger: 3 }),
    ];
    const issues = respond(
      [ask('a', { repeats: true, extension: limits })],
      [answered('a', ...Array(count).fill(yes))],
    );
    expect(issues).toEqual(count === 2 || count === 3 ? [] : ['answer-count item[0]']);
  });
});

describe('enableWhen', () => {
  const grams = (value: number, code: string) => ({ value, code, system: 'http://unitsofmeasure.org' });

  test.each([
    ['boolean', 'exists', { answerBoolean: true }, no, true],
    ['boolean', 'exists', { answerBoolean: false }, no, false],
    ['string', '=', { answerString: 'x' }, { valueString: 'y' }, false],
    ['string', '!=', { answerString: 'x' }, { valueString: 'y' }, true],
    ['integer', '>', { answerInteger: 9 }, { valueInteger: 10 }, true],
    ['decimal', '<', { answerDecimal: 1.5 }, { valueDecimal: 1.5 }, false],
    ['date', '>=', { answerDate: '2020-02-01' }, { valueDate: '2020-01-31' }, false],
    ['dateTime', '=', { answerDateTime: '2020-01-01T12:00:00Z' }, { valueDateTime: '2020-01-01T13:00:00+01:00' }, true],
    ['quantity', '<=', { answerQuantity: grams(1, 'kg') }, { valueQuantity: grams(900, 'g') }, true],
    ['choice', '=', { answerCoding: { code: 'x' } }, { valueCoding: { system: 'urn:x:a', code: 'x' } }, true],
    [
      'choice',
      '=',
      { answerCoding: { system: 'urn:x:b', code: 'x' } },
      { valueCoding: { system: 'urn:x:a', code: 'x' } },
      false,
    ],
  ])('%s %s %j with %j', (type, operator, wanted, answer, enabled) => {
    const questions = [
      { linkId: 'a', type },
      ask('b', { required: true, enableWhen: [{ question: 'a', operator, ...wanted }] }),
    ];
    expect(respond(questions, [answered('a', answer)])).toEqual(enabled ? ['answer-required'] : []);
    expect(respond(questions, [answered('a', answer), answered('b', yes)])).toEqual(
      enabled ? [] : ['item-disabled item[1]'],
    );
  });

  const when = (question: string) => ({ question, operator: '=', answerBoolean: true });

  test.each([
    ['any', []],
    ['all', ['item-disabled item[2]']],
  ])('%s of several', (enableBehavior, expected) => {
    const questions = [ask('a'), ask('b'), ask('c', { enableBehavior, enableWhen: [when('a'), when('b')] })];
    expect(respond(questions, [answered('a', yes), answered('b', no), answered('c', yes)])).toEqual(expected);
  });

  test('each repeat of a group stands alone', () => {
    const questions = [
      { linkId: 'g', type: 'group', repeats: true, item: [ask('a'), ask('b', { enableWhen: [when('a')] })] },
    ];
    const repeats = [yes, no].map((first) => ({ linkId: 'g', item: [answered('a', first), answered('b', yes)] }));
    expect(respond(questions, repeats)).toEqual(['item-disabled item[1].item[1]']);
  });

  test('an expression decides, or is said not to', () => {
    const url = 'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-enableWhenExpression';
    const questions = (expression: string) => [
      ask('a'),
      ask('b', { extension: [{ url, valueExpression: { language: 'text/fhirpath', expression } }] }),
    ];
    const items = [answered('a', no), answered('b', yes)];
    expect(respond(questions("%resource.item.where(linkId = 'a').answer.value"), items)).toEqual([
      'item-disabled item[1]',
    ]);
    expect(respond(questions('%age > 3'), items, { severity: 'information' })).toEqual([
      'not-checked-question item[1]',
    ]);
  });

  test.each(['z', 'a', 'a1'])('a Questionnaire may not make "a" depend on "%s"', (target) => {
    const item = [ask('a', { enableWhen: [when(target)], item: [ask('a1')] })];
    expect(errors({ resourceType: 'Questionnaire', status: 'active', item })).toEqual([
      'enable-when-target Questionnaire.item[0]',
    ]);
  });
});

describe('finding the questionnaire', () => {
  const response = { resourceType: 'QuestionnaireResponse', status: 'completed', questionnaire: 'urn:x:absent' };

  test('follows the option', () => {
    expect(found(validate(response), 'warning')).not.toContain('not-checked-questionnaire QuestionnaireResponse');
    expect(found(validate(response, { questionnaire: 'check' }), 'warning')).toContain(
      'not-checked-questionnaire QuestionnaireResponse',
    );
    expect(errors(response, { questionnaire: 'required' })).toEqual(['questionnaire-missing QuestionnaireResponse']);
  });

  test('uses a contained one', () => {
    const contained = [
      { resourceType: 'Questionnaire', id: 'q', status: 'active', item: [ask('a', { required: true })] },
    ];
    expect(errors({ ...response, contained, questionnaire: '#q' }, { questionnaire: 'check' })).toEqual([
      'answer-required QuestionnaireResponse',
    ]);
  });
});

test('a derived Questionnaire may not loosen its source', () => {
  const source = { resourceType: 'Questionnaire', url: 'urn:x:source', status: 'active', item: [ask('a')] };
  const valueCoding = { system: 'http://hl7.org/fhir/questionnaire-derivationType', code: 'compliesWith' };
  const derived = {
    ...source,
    url: 'urn:x:derived',
    derivedFrom: [source.url],
    _derivedFrom: [{ extension: [extension('questionnaire-derivationType', { valueCoding })] }],
    item: [ask('a', { repeats: true }), ask('b')],
  };
  expect(errors(derived, { definitions: [source] })).toEqual([
    'derived-item Questionnaire.item[0].repeats',
    'derived-item Questionnaire.item[1]',
  ]);
});
