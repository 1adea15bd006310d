import { expect, test } from 'vitest';
import { errors } from '../../testing/validate.js';

const GENDER = 'http://hl7.org/fhir/administrative-gender';
const STANDARD = 'http://hl7.org/fhir/concept-properties#';
const codeSystem = {
  resourceType: 'CodeSystem',
  url: 'urn:x:cs',
  status: 'active',
  content: 'complete',
  concept: [{ code: 'a' }],
};
const parent = { code: 'parent', uri: `${STANDARD}parent`, type: 'code' };
const withProperty = (value: any) => ({
  property: [parent],
  concept: [{ code: 'a', property: [{ code: 'parent', ...value }] }],
});

test.each([
  [{ count: 1 }, []],
  [{ count: 2 }, ['code-system-count CodeSystem.count']],
  [{ content: 'not-present' }, ['code-system-content CodeSystem.concept[0]']],
  [{ content: 'supplement' }, ['code-system-supplement CodeSystem.content']],
  [{ content: 'supplement', supplements: GENDER }, ['unknown-code CodeSystem.concept[0]']],
  [
    { content: 'supplement', supplements: 'http://loinc.org', caseSensitive: true },
    ['code-system-supplement CodeSystem.caseSensitive'],
  ],
  [{ valueSet: 'http://hl7.org/fhir/ValueSet/item-type' }, ['code-system-value-set CodeSystem']],
  [{ property: [parent, { code: 'parent', type: 'code' }] }, ['code-system-property CodeSystem.property[1]']],
  [{ property: [{ ...parent, type: 'string' }] }, ['code-system-property CodeSystem.property[0]']],
  [{ property: [{ ...parent, code: 'child' }] }, ['code-system-property CodeSystem.property[0]']],
  [withProperty({ valueString: 'a' }), ['concept-property CodeSystem.concept[0].property[0]']],
  [withProperty({ valueCode: 'b' }), ['concept-property CodeSystem.concept[0].property[0]']],
])('a CodeSystem with %j', (change, expected) => expect(errors({ ...codeSystem, ...change })).toEqual(expected));

const filterable = {
  ...codeSystem,
  property: [
    { code: 'size', type: 'integer' },
    { code: 'sex', type: 'Coding' },
  ],
  filter: [{ code: 'near', operator: ['='], value: 'A place' }],
};
const filter = (property: string, op: string, value: string) => ({
  system: 'urn:x:cs',
  filter: [{ property, op, value }],
});

test.each([
  [{ system: GENDER, concept: [{ code: 'male' }, { code: 'man' }] }, 'unknown-code', '.concept[1]'],
  [{ system: `${GENDER}|4.0.1` }, 'value-set-system', ''],
  [{ system: 'http://hl7.org/fhir/ValueSet/item-type' }, 'system-not-code-system', ''],
  [{ system: 'urn:oid:2.16.840.1.113883.5.1' }, 'value-set-system', ''],
  [{ system: 'urn:oid:2.16.840.1.113883.6.238' }, undefined, ''],
  [{ ...filter('concept', 'descendent-of', '404684003'), system: 'http://snomed.info/sct' }, undefined, ''],
  [filter('concept', 'is-a', 'b'), 'unknown-code', '.filter[0]'],
  [filter('size', 'in', '1,big'), 'value-set-filter', '.filter[0]'],
  [filter('size', 'exists', '1'), 'value-set-filter', '.filter[0]'],
  [filter('near', 'is-a', 'x'), 'value-set-filter', '.filter[0]'],
  [filter('code', 'regex', '(a'), 'value-set-filter', '.filter[0]'],
  [filter('sex', '=', 'male'), 'value-set-filter', '.filter[0]'],
  [filter('sex', '=', `${GENDER}#man`), 'unknown-code', '.filter[0]'],
  [filter('sex', '=', `${GENDER}#male`), undefined, ''],
  [filter('code', 'regex', 'a++'), undefined, ''],
])('a ValueSet that includes or excludes %j', (set, rule, step) => {
  const valueSet = { resourceType: 'ValueSet', status: 'active', compose: { include: [set], exclude: [set] } };
  const expected = rule ? ['exclude', 'include'].map((name) => `${rule} ValueSet.compose.${name}[0]${step}`) : [];
  expect(errors(valueSet, { definitions: [filterable] })).toEqual(expected);
});

test('a ConceptMap maps codes that exist', () => {
  const element = [{ code: 'male', target: [{ code: 'man', equivalence: 'equal' }] }];
  expect(
    errors({ resourceType: 'ConceptMap', status: 'active', group: [{ source: GENDER, target: GENDER, element }] }),
  ).toEqual(['unknown-code ConceptMap.group[0].element[0].target[0].code']);
});
