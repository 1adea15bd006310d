import { expect, test } from 'vitest';
import { against, errors, found, profile, validate } from '../../testing/validate.js';

const LOINC = 'http://loinc.org';
const valueSet = 'urn:x:set';
const listed = {
  resourceType: 'ValueSet',
  url: valueSet,
  compose: { include: [{ system: LOINC, concept: [{ code: '1-8' }] }] },
};
const concept = (...codes: string[]) => ({ coding: codes.map((code) => ({ system: LOINC, code })) });
const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
};

/** The issues about bindings of a Basic whose code has this binding. */
function bound(binding: any, code: any, set: any = listed, rest = {}) {
  const definitions = [profile('Bound', 'Basic', { 'Basic.code': { binding } }), set];
  return against(definitions, { resourceType: 'Basic', code, ...rest })
    .issues.filter(({ rule }) => rule.includes('binding'))
    .map(({ severity, rule, path }) => `${severity} ${rule} ${path}`);
}

test.each([
  ['required', ['error binding-required Basic.code']],
  ['extensible', ['warning binding-extensible Basic.code']],
  ['preferred', ['information binding-preferred Basic.code']],
  ['example', []],
])('a %s binding is met by any one coding', (strength, issues) => {
  expect(bound({ strength, valueSet }, concept('2-6'))).toEqual(issues);
  expect(bound({ strength, valueSet }, concept('2-6', '1-8'))).toEqual([]);
});

test('text or an extension does not meet a required binding', () => {
  expect(bound({ strength: 'required', valueSet }, { text: 'x' })).toEqual(['error binding-required Basic.code']);
  expect(errors({ resourceType: 'Patient', _gender: absent })).toEqual(['binding-required Patient.gender']);
  expect(errors({ resourceType: 'Patient', _language: absent })).toEqual([]);
});

test('a binding that a profile inherits is reported once, with a near miss or the allowed codes', () => {
  const messages = (gender: string) =>
    against([profile('P', 'Patient', { 'Patient.gender': { min: 1 } })], { resourceType: 'Patient', gender })
      .issues.filter(({ rule }) => rule === 'binding-required')
      .map(({ message }) => message);
  expect(messages('Female')).toEqual([expect.stringContaining('Did you mean "female"?')]);
  expect(messages('femael')).toEqual([expect.stringContaining('Did you mean "female"?')]);
  expect(messages('F')).toEqual([expect.stringContaining('male, female, other, unknown')]);
});

test("the specification's preferred bindings are silent, but their maximum holds", () => {
  expect(validate({ resourceType: 'Patient', language: 'cy' }).issues.filter(({ path }) => path !== 'Patient')).toEqual(
    [],
  );
  expect(errors({ resourceType: 'Patient', language: 'en_US' })).toEqual(['binding-maximum Patient.language']);
});

test('a concept may be outside the maximum of a preferred binding', () => {
  const language = { coding: [{ system: 'https://clinic.test/languages', code: 'fr' }] };
  expect(errors({ resourceType: 'Patient', communication: [{ language }] })).toEqual([]);
});

test('media types are checked by their form', () => {
  expect(errors({ resourceType: 'Binary', contentType: 'application/x-own' })).toEqual([]);
  expect(errors({ resourceType: 'Binary', contentType: 'json' })).toEqual(['binding-required Binary.contentType']);
});

test('what cannot be told is said once', () => {
  const whole = { ...listed, compose: { include: [{ system: LOINC }] } };
  const notChecked = (strength: string, url: string) => {
    const definitions = [profile('B', 'Basic', { 'Basic.code': { binding: { strength, valueSet: url } } }), whole];
    const result = against(definitions, { resourceType: 'Basic', code: concept('2-6') });
    return [...found(result, 'warning'), ...found(result, 'information')].filter((one) => one.startsWith('not-'));
  };
  expect(notChecked('required', valueSet)).toEqual(['not-checked-binding Basic.code']);
  expect(notChecked('required', 'urn:x:absent')).toEqual(['not-checked-binding Basic.code']);
  expect(notChecked('extensible', valueSet)).toEqual(['not-checked-code Basic.code.coding[0]']);
});

test('an additional binding applies where its usage does', () => {
  const usage = {
    code: { system: 'urn:x:profile', code: 'Basic.language' },
    valueCodeableConcept: { coding: [{ code: 'fr' }] },
  };
  const extension = [
    { url: 'purpose', valueCode: 'required' },
    { url: 'valueSet', valueCanonical: valueSet },
    { url: 'usage', valueUsageContext: usage },
  ];
  const binding = {
    strength: 'example',
    extension: [{ url: 'http://hl7.org/fhir/tools/StructureDefinition/additional-binding', extension }],
  };
  expect(bound(binding, concept('2-6'), listed, { language: 'fr' })).toEqual(['error binding-required Basic.code']);
  expect(bound(binding, concept('2-6'), listed, { language: 'en' })).toEqual([]);
});

test('a binding to a code system is an error', () => {
  const binding = { strength: 'required', valueSet: 'http://hl7.org/fhir/administrative-gender' };
  expect(bound(binding, concept('1-8'))).toEqual(['error binding-to-code-system Basic.code']);
});

test('a vital sign may have a component in a unit that is not a common one', () => {
  const component = [
    { code: { text: 'flow' }, valueQuantity: { value: 2, system: 'http://unitsofmeasure.org', code: 'L/min' } },
  ];
  const result = validate(
    { resourceType: 'Observation', component },
    { profiles: ['http://hl7.org/fhir/StructureDefinition/oxygensat'] },
  );
  expect(result.issues.filter(({ path }) => path.endsWith('(Quantity)'))).toMatchObject([
    { rule: 'binding-extensible' },
  ]);
});

test('a profile may limit units and media types by extensions', () => {
  const limit = (name: string, value: any) => ({ url: `http://hl7.org/fhir/StructureDefinition/${name}`, ...value });
  const unit = (code: string) => ({ system: 'http://unitsofmeasure.org', code });
  const definitions = [
    profile('P', 'Parameters', {
      'Parameters.parameter.value[x]': {
        extension: [
          limit('mimeType', { valueCode: 'image/png' }),
          limit('elementdefinition-allowedUnits', { valueCodeableConcept: { coding: [unit('g')] } }),
        ],
      },
    }),
  ];
  const rules = (value: any) =>
    against(definitions, { resourceType: 'Parameters', parameter: [{ name: 'p', ...value }] })
      .issues.map(({ rule }) => rule)
      .filter((rule) => rule.endsWith('not-allowed'));
  expect(['g', 'kg'].map((code) => rules({ valueQuantity: unit(code) }))).toEqual([[], ['unit-not-allowed']]);
  expect(['image/png', 'image/gif'].map((contentType) => rules({ valueAttachment: { contentType } }))).toEqual([
    [],
    ['media-type-not-allowed'],
  ]);
});

test('the code of another release may stand in for a required one', () => {
  const url = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-Flag.status';
  const _status = { extension: [{ url, valueCode: 'later' }] };
  const result = validate({ resourceType: 'Flag', _status, code: { text: 'a' }, subject: { display: 'b' } });
  expect(found(result)).toEqual([]);
  expect(found(result, 'warning')).toEqual(['binding-required Flag.status']);
});
