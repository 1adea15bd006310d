import { expect, it } from 'vitest';
import { errors, found, validate } from '../../testing/validate.js';

const original = {
  resourceType: 'SearchParameter',
  url: 'urn:original',
  name: 'Sex',
  status: 'active',
  description: 'By sex',
  code: 'sex',
  type: 'token',
  base: ['Patient', 'Person'],
  expression: 'Patient.gender | Person.gender',
};
const definitions = [original];
const derived = (more: any) => ({ ...original, url: 'urn:derived', derivedFrom: original.url, ...more });
const EXPRESSION = ['search-expression SearchParameter.expression'];

it.each<[any, string[]]>([
  [{}, []],
  [{ type: 'string' }, ['search-parameter SearchParameter']],
  [{ base: ['Group'], expression: 'Group.type' }, ['search-parameter SearchParameter']],
  [{ expression: 'Patient.gender | Person.deceased' }, EXPRESSION],
  [{ base: ['Patient'] }, EXPRESSION],
  [{ expression: 'Patient.gender |' }, EXPRESSION],
  [{ derivedFrom: undefined, base: ['Resource'] }, []],
  [{ derivedFrom: undefined, type: 'composite' }, ['search-components SearchParameter']],
])('checks a search parameter with %j', (more, expected) => {
  expect(errors(derived(more), { definitions })).toEqual(expected);
});

it('warns where a derived expression differs for its bases', () => {
  const warnings = (expression: string) =>
    found(validate(derived({ base: ['Person'], expression }), { definitions }), 'warning');
  expect(warnings('Person.gender')).not.toContain('search-parameter SearchParameter.expression');
  expect(warnings('Person.active')).toContain('search-parameter SearchParameter.expression');
});

it("holds a capability statement to its search parameters' types", () => {
  const searchParam = ['token', 'date'].map((type) => ({ name: type, type, definition: original.url }));
  const statement = {
    resourceType: 'CapabilityStatement',
    status: 'active',
    date: '2024',
    kind: 'requirements',
    description: 'A server',
    fhirVersion: '4.0.1',
    format: ['json'],
    rest: [{ mode: 'server', resource: [{ type: 'Patient', searchParam }] }],
  };
  const path = 'CapabilityStatement.rest[0].resource[0].searchParam[1]';
  expect(errors(statement, { definitions })).toEqual([`search-parameter ${path}`]);
  expect(found(validate(statement), 'information')).toContain(`not-checked-search-parameter ${path}.definition`);
});
