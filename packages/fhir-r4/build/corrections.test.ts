import { npmPackage, OF_R4 } from '@fhir-realms/base-kit';
import { createValidator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';

test('every correction is of an expression that R4 publishes', () => {
  const published = npmPackage(
    'hl7.fhir.r4.examples',
    import.meta.url,
  )('StructureDefinition')
    .flatMap((definition: any) => definition.snapshot?.element ?? [])
    .flatMap((element: any) => element.constraint ?? [])
    .map(({ expression }: any) => expression);
  expect(OF_R4.filter((correction) => !published.includes(correction.published))).toEqual([]);
});

const validator = createValidator({ base: r4, bestPractice: 'warning' });
const condition = { question: 'q', operator: 'exists', answerBoolean: true };
const category = (code: string) => [
  { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/condition-category', code }] },
];
const vitalSigns = { profile: ['http://hl7.org/fhir/StructureDefinition/vitalsigns'] };
const item = (...enableWhen: any[]) => ({ item: [{ enableWhen }] });
const path = (text: string) => ({ differential: { element: [{ path: text }] } });

// The resources are incomplete: only the one invariant is looked at.
test.each<[string, string, object, object]>([
  ['ref-1', 'Basic', { author: { reference: '#' }, subject: { display: 'Ana' } }, { author: { reference: '#a' } }],
  ['bdl-8', 'Bundle', { entry: [{ id: 'a' }] }, { entry: [{ fullUrl: 'https://a.test/Basic/1/_history/2' }] }],
  ['ras-2', 'RiskAssessment', { prediction: [{ id: 'a' }] }, { prediction: [{ probabilityDecimal: 101 }] }],
  ['vsd-0', 'ValueSet', {}, { name: 'my Codes' }],
  ['eld-19', 'StructureDefinition', path('Basic.value[x]'), path('Basic.a b')],
  ['eld-20', 'StructureDefinition', path('Basic.value[x]'), path('Basic.Code')],
  ['que-7', 'Questionnaire', item(condition), item({ operator: 'exists', answerString: 'a' })],
  ['que-12', 'Questionnaire', item(condition), item(condition, condition)],
  ['con-3', 'Condition', { category: category('encounter-diagnosis') }, { category: category('problem-list-item') }],
  [
    'tim-9',
    'ServiceRequest',
    { occurrenceTiming: { repeat: { offset: 5, when: ['AC', 'PC'] } } },
    { occurrenceTiming: { repeat: { offset: 5, when: ['AC', 'C'] } } },
  ],
  [
    'opd-3',
    'OperationDefinition',
    { parameter: [{ type: 'Patient', targetProfile: ['urn:test:a'] }] },
    { parameter: [{ type: 'string', targetProfile: ['urn:test:a'] }] },
  ],
  [
    'vs-1',
    'Observation',
    { meta: vitalSigns, effectivePeriod: { start: '2020' } },
    { meta: vitalSigns, effectiveDateTime: '2020-01' },
  ],
  ['md-1', 'MessageDefinition', { focus: [{ min: 0 }] }, { focus: [{ max: '0' }] }],
])('%s', (key, resourceType, allowed, refused) => {
  const breaks = (content: object) =>
    validator.validate({ resourceType, ...content }).issues.some(({ rule }) => rule === `invariant:${key}`);
  expect([breaks(allowed), breaks(refused)]).toEqual([false, true]);
});
