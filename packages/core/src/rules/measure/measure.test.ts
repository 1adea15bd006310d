import { describe, expect, it } from 'vitest';
import { errors, found, validate } from '../../testing/validate.js';

const coded = (code: string, system = 'urn:parts') => ({ coding: [{ system, code }] });
const cql = (expression: string) => ({ language: 'text/cql', expression });
const GROUP = 'MeasureReport.group[0]';

function measure(scoring: string, more: any = {}) {
  const population = [{ code: coded('all'), criteria: cql('All') }];
  return {
    resourceType: 'Measure',
    url: 'urn:measure',
    status: 'active',
    scoring: coded(scoring, 'http://terminology.hl7.org/CodeSystem/measure-scoring'),
    group: [{ code: coded('first'), population }],
    ...more,
  };
}

function report(group: any, more: any = {}) {
  return {
    resourceType: 'MeasureReport',
    status: 'complete',
    type: 'summary',
    measure: 'urn:measure',
    period: { start: '2024' },
    group: [{ population: [{ code: coded('all'), count: 2 }], ...group }],
    ...more,
  };
}

describe('a report', () => {
  const all = { code: coded('all'), count: 2 };

  it.each<[string, any, string[]]>([
    ['cohort', {}, []],
    ['cohort', { code: coded('other') }, [`measure-report ${GROUP}`]],
    ['cohort', { population: undefined, code: coded('first') }, [`measure-report ${GROUP}`]],
    ['cohort', { population: [all, all] }, [`measure-report ${GROUP}.population[1]`]],
    ['cohort', { population: [all, { count: 1 }] }, [`measure-report ${GROUP}.population[1]`]],
    ['cohort', { stratifier: [{ code: [{ text: 'Age' }] }] }, [`measure-report ${GROUP}.stratifier[0]`]],
    ['cohort', { measureScore: { value: 1 } }, [`measure-score ${GROUP}.measureScore`]],
    ['proportion', { measureScore: { value: 1 } }, []],
    ['proportion', {}, [`measure-score ${GROUP}`]],
    ['proportion', { measureScore: { value: 1.5 } }, [`measure-score ${GROUP}.measureScore.value`]],
    ['proportion', { measureScore: { value: 1, unit: '%' } }, [`measure-score ${GROUP}.measureScore.unit`]],
    ['ratio', { measureScore: { unit: 'beds' } }, [`measure-score ${GROUP}.measureScore`]],
  ])('on a %s measure, with %j', (scoring, group, expected) => {
    expect(errors(report(group), { definitions: [measure(scoring)] })).toEqual(expected);
  });

  it("has the measure's unit", () => {
    const unit = { system: 'http://unitsofmeasure.org', code: 'min' };
    const extension = [{ url: 'http://hl7.org/fhir/StructureDefinition/questionnaire-unit', valueCoding: unit }];
    const definitions = [measure('continuous-variable', { extension })];
    expect(errors(report({ measureScore: { value: 3, ...unit } }), { definitions })).toEqual([]);
    expect(errors(report({ measureScore: { value: 3 } }), { definitions })).toEqual([
      `measure-score ${GROUP}.measureScore`,
    ]);
  });

  it('has every group, unless it only collects data', () => {
    const [first] = measure('cohort').group;
    const definitions = [measure('cohort', { group: [first, { ...first, code: coded('second') }] })];
    const group = { code: coded('first') };
    expect(errors(report(group), { definitions })).toEqual(['measure-report MeasureReport']);
    expect(errors(report({}, { type: 'data-collection', group: undefined }), { definitions })).toEqual([]);
  });

  it('lists as many subjects as it counts, and only as a subject list', () => {
    const definitions = [measure('cohort')];
    const entry = [{ item: { display: 'A' } }, { item: { display: 'B' } }];
    const contained = [{ resourceType: 'List', id: 'l', status: 'current', mode: 'snapshot', entry }];
    const listing = (count: number, reference: string, more: any) =>
      validate(report({ population: [{ ...all, count, subjectResults: { reference } }] }, more), { definitions });
    const type = 'subject-list';
    const wrong = [`measure-count ${GROUP}.population[0]`];
    expect(found(listing(2, '#l', { type, contained }))).toEqual([]);
    expect(found(listing(3, '#l', { type, contained }))).toEqual(wrong);
    expect(found(listing(2, '#l', { contained }))).toEqual(wrong);
    expect(found(listing(3, 'List/l', { type }))).toEqual([]);
    expect(found(listing(3, 'List/l', { type }), 'information')).toContain(
      `not-checked-measure ${GROUP}.population[0].subjectResults`,
    );
  });

  it('finds a contained measure, and says when none is loaded', () => {
    const contained = [measure('proportion', { id: 'm' })];
    expect(errors(report({}, { contained, measure: '#m' }))).toEqual([`measure-score ${GROUP}`]);
    expect(found(validate(report({})), 'information')).toContain('not-checked-measure MeasureReport.measure');
  });
});

describe('a measure', () => {
  const elm = '<library xmlns="urn:hl7-org:elm:r1"><statements><def name="Age"/></statements></library>';
  const library = (name: string, text: string) => ({
    resourceType: 'Library',
    url: `urn:${name}`,
    name,
    content: [{ contentType: 'application/elm+xml', data: btoa(text) }],
  });
  const definitions = [library('A', elm), library('B', elm), library('Broken', '<library')];

  it.each<[string, string[] | undefined, RegExp | undefined]>([
    ['Age', ['A'], undefined],
    ['B.Age', ['A', 'B'], undefined],
    ['Sex', ['Absent'], undefined],
    ['Sex', ['A'], /defines no "Sex"/],
    ['Age', undefined, /names no library/],
    ['Age', ['A', 'B'], /has 2 libraries/],
    ['C.Age', ['A', 'B'], /name "C", and 0 do/],
    ['Age', ['Broken'], /no readable ELM/],
  ])('looks up %s in %j', (expression, names, message) => {
    const group = [{ stratifier: [{ criteria: cql(expression) }] }];
    const { issues } = validate(measure('cohort', { group, library: names?.map((name) => `urn:${name}`) }), {
      definitions,
    });
    const path = 'Measure.group[0].stratifier[0].criteria';
    expect(issues.filter(({ severity }) => severity === 'error')).toMatchObject(
      message ? [{ rule: 'measure-criteria', path, message: expect.stringMatching(message) }] : [],
    );
  });

  it('has groups that a report can name', () => {
    const [first] = measure('cohort').group;
    const result = validate(measure('cohort', { group: [first, { ...first, code: undefined }] }));
    expect(found(result, 'warning')).toContain('measure-content Measure.group[1]');
  });
});
