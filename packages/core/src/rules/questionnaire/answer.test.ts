import { expect, test } from 'vitest';
import { SDC } from './form.js';
import { answered, extension, respond } from './testing/respond.js';

const UCUM = 'http://unitsofmeasure.org';
const GENDER = 'http://hl7.org/fhir/administrative-gender';
const limited = (type: string, name: string, value: any) => ({ type, extension: [extension(name, value)] });
const quantity = (value: number, code: string) => ({ valueQuantity: { value, code, system: UCUM } });
const coding = (code: string) => ({ valueCoding: { system: GENDER, code } });
const atMost = { type: 'quantity', extension: [{ url: `${SDC}maxQuantity`, ...quantity(1, 'kg') }] };
const file = (contentType: string, data = 'AAAA') => ({ valueAttachment: { contentType, data } });
const refer = (reference: string) => ({ valueReference: { reference } });

// A question, an answer that it takes, one that it does not, and the rule that this breaks.
test.each<[any, any, any, string]>([
  [{ type: 'text' }, { valueString: 'x' }, { valueInteger: 1 }, 'answer-type'],
  [limited('integer', 'minValue', { valueInteger: 2 }), { valueInteger: 2 }, { valueInteger: 1 }, 'answer-range'],
  [
    limited('date', 'maxValue', { valueDate: '2020' }),
    { valueDate: '2020-12-31' },
    { valueDate: '2021' },
    'answer-range',
  ],
  [
    limited('time', 'minValue', { valueTime: '09:00:00' }),
    { valueTime: '10:00:00' },
    { valueTime: '08:59:59' },
    'answer-range',
  ],
  [atMost, quantity(1000, 'g'), quantity(1001, 'g'), 'answer-range'],
  [atMost, quantity(1, 'kg'), quantity(1, 'm'), 'answer-range'],
  [
    limited('decimal', 'maxDecimalPlaces', { valueInteger: 1 }),
    { valueDecimal: 1.5 },
    { valueDecimal: 1e-7 },
    'answer-decimals',
  ],
  [{ type: 'string', maxLength: 2 }, { valueString: '𝒳𝒳' }, { valueString: 'abc' }, 'answer-length'],
  [limited('string', 'minLength', { valueInteger: 2 }), { valueString: 'ab' }, { valueString: 'a' }, 'answer-length'],
  [limited('string', 'regex', { valueString: 'a|b' }), { valueString: 'b' }, { valueString: 'ab' }, 'answer-format'],
  [
    limited('quantity', 'questionnaire-unitOption', { valueCoding: { system: UCUM, code: 'g' } }),
    quantity(1, 'g'),
    quantity(1, 'kg'),
    'answer-unit',
  ],
  [
    limited('quantity', 'questionnaire-unitValueSet', { valueCanonical: 'http://hl7.org/fhir/ValueSet/age-units' }),
    quantity(1, 'a'),
    quantity(1, 'm'),
    'answer-unit',
  ],
  [
    limited('attachment', 'mimeType', { valueCode: 'image/*' }),
    file('image/png'),
    file('text/plain'),
    'answer-attachment',
  ],
  [limited('attachment', 'maxSize', { valueDecimal: 3 }), file('a/b'), file('a/b', 'AAAAAA=='), 'answer-attachment'],
  [
    limited('reference', 'questionnaire-referenceResource', { valueCode: 'Patient' }),
    refer('Patient/1'),
    refer('Group/1'),
    'answer-reference',
  ],
  [{ type: 'choice', answerOption: [coding('male')] }, coding('male'), coding('other'), 'answer-option'],
  [{ type: 'open-choice', answerOption: [coding('male')] }, { valueString: 'x' }, coding('other'), 'answer-option'],
  [{ type: 'integer', answerOption: [{ valueInteger: 1 }] }, { valueInteger: 1 }, { valueInteger: 2 }, 'answer-option'],
  [{ type: 'choice', answerValueSet: '#own' }, coding('male'), coding('other'), 'answer-option'],
  [{ type: 'string', answerValueSet: '#own' }, { valueString: 'male' }, { valueString: 'Male' }, 'answer-option'],
])('%j takes %j but not %j', (question, right, wrong, rule) => {
  const own = {
    resourceType: 'ValueSet',
    id: 'own',
    compose: { include: [{ system: GENDER, concept: [{ code: 'male' }] }] },
  };
  const setting = { form: { contained: [own] }, options: { assumeValidRestReferences: true } };
  const issues = (answer: any) => respond([{ linkId: 'a', ...question }], [answered('a', answer)], setting);
  expect(issues(right)).toEqual([]);
  expect(issues(wrong)).toEqual([expect.stringContaining(`${rule} item[0].answer[0]`)]);
});

test('an exclusive option stands alone', () => {
  const none = {
    ...coding('unknown'),
    extension: [extension('questionnaire-optionExclusive', { valueBoolean: true })],
  };
  const questions = [{ linkId: 'a', type: 'choice', repeats: true, answerOption: [coding('male'), none] }];
  expect(respond(questions, [answered('a', coding('unknown'))])).toEqual([]);
  expect(respond(questions, [answered('a', coding('male'), coding('unknown'))])).toEqual([
    'answer-exclusive item[0].answer[1]',
  ]);
});

test('a target in the input must meet the profile', () => {
  const valueCanonical = 'http://hl7.org/fhir/StructureDefinition/Patient';
  const questions = [{ linkId: 'a', ...limited('reference', 'questionnaire-referenceProfile', { valueCanonical }) }];
  const issues = (target: any) =>
    respond(questions, [answered('a', refer('#t'))], { response: { contained: [{ id: 't', ...target }] } });
  expect(issues({ resourceType: 'Patient' })).toEqual([]);
  expect(issues({ resourceType: 'Device' })).toEqual(['answer-reference item[0].answer[0].value.ofType(Reference)']);
});
