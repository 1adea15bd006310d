import { describe, expect, test } from 'vitest';
import { against, errors, found, profile, validate } from '../../testing/validate.js';

const patient = (content: any) => ({ resourceType: 'Patient', ...content });
const withPeriod = (period: any) => patient({ name: [{ family: 'Ruiz', period }] });
const rule = (key: string, expression: string, more: any = {}) => ({
  key,
  severity: 'error',
  human: `H ${key}`,
  expression,
  ...more,
});
const ruled = (name: string, id: string, ...constraint: any[]) => profile(name, 'Patient', { [id]: { constraint } });
const invariantsOf = (result: any, severity?: string) =>
  found(result, severity).filter((one) => one.includes('invariant'));

describe('the base specification', () => {
  test.each([
    ['2020-01-01', '2020-01-01', true],
    ['2020', '2021-03', true],
    ['2020-01-01T23:00:00+05:00', '2020-01-01T19:00:00Z', true],
    ['2020-01-01T23:00:00-05:00', '2020-01-02T01:00:00Z', false],
    ['2020-01-01T10:00:01Z', '2020-01-01T10:00:00Z', false],
    ['2020-01-01T10:00:00-05:00', '2020-01-01T11:00:00-03:00', false],
    ['2020-01-02', '2020-01-01', false],
    ['2020-01-01', '2020-01-01T10:00:00Z', false],
  ])('per-1 from %s to %s', (start, end, holds) => {
    expect(errors(withPeriod({ start, end }))).toEqual(holds ? [] : ['invariant:per-1 Patient.name[0].period']);
  });

  test.each([['2020-13-01'], ['2020-02-30'], [5], [['2021', '2022']], [{}]])(
    'adds nothing to the error for %j',
    (start) => {
      const result = validate(withPeriod({ start, end: '2019' }));
      expect(result.valid).toBe(false);
      expect(result.issues.filter(({ rule }) => rule.endsWith('per-1'))).toEqual([]);
    },
  );

  test('ref-1 allows a reference without a URL, and refuses a dangling one', () => {
    expect(errors(patient({ managingOrganization: { display: 'Clinic' } }))).toEqual([]);
    expect(errors(patient({ managingOrganization: { reference: '#o' } }))).toContain(
      'invariant:ref-1 Patient.managingOrganization',
    );
  });

  test('bdl-7 finds one repeat among many entries', () => {
    const entry = (id: number) => ({ fullUrl: `https://fhir.test/Patient/${id}`, resource: patient({ id: `${id}` }) });
    const entries = Array.from({ length: 500 }, (_, id) => entry(id));
    const bundle = (...more: any[]) => ({ resourceType: 'Bundle', type: 'collection', entry: [...entries, ...more] });
    expect(invariantsOf(validate(bundle()))).toEqual([]);
    expect(invariantsOf(validate(bundle(entry(7))))).toEqual(['invariant:bdl-7 Bundle']);
  });

  test('a best practice follows its option, and dom-6 spares contained resources', () => {
    const input = patient({
      contained: [{ resourceType: 'Organization', id: 'o', name: 'Clinic' }],
      managingOrganization: { reference: '#o' },
    });
    expect(invariantsOf(validate(input), 'information')).toEqual(['invariant:dom-6 Patient']);
    expect(errors(input, { bestPractice: 'error' })).toEqual(['invariant:dom-6 Patient']);
    expect(validate(input, { bestPractice: 'ignore' }).issues).toEqual([]);
  });

  test('reaches an item through a content reference', () => {
    const item = [{ linkId: 'a', type: 'group', item: [{ linkId: 'b', type: 'display', required: true }] }];
    expect(errors({ resourceType: 'Questionnaire', status: 'draft', item })).toEqual([
      'invariant:que-6 Questionnaire.item[0].item[0]',
    ]);
  });
});

describe('a profile', () => {
  const names = patient({ name: [{ family: 'Ruiz' }, { text: 'Ana' }] });

  test('runs on each item, with its severity, text and profile', () => {
    const definition = ruled('A', 'Patient.name', rule('a-1', 'family'), rule('a-2', 'text', { severity: 'warning' }));
    const result = against([definition], names);
    expect(found(result)).toEqual(['invariant:a-1 Patient.name[1]']);
    expect(found(result, 'warning')).toEqual(['invariant:a-2 Patient.name[0]']);
    expect(result.issues.find(({ rule }) => rule === 'invariant:a-1')).toMatchObject({
      message: expect.stringContaining('H a-1'),
      profile: definition.url,
    });
  });

  test('a rule that two profiles share is reported once, and two rules with one key both run', () => {
    const one = ruled('A', 'Patient', rule('same', 'active'), rule('clash', 'true'));
    const other = ruled('B', 'Patient', rule('same', 'active'), rule('clash', 'false'));
    const result = validate(names, { definitions: [one, other], profiles: [one.url, other.url] });
    expect(found(result)).toEqual(['invariant:clash Patient', 'invariant:same Patient']);
  });

  test.each(['name.', 'nonesuch()', "name.family.memberOf('urn:test:unknown')"])('%s is not checked', (expression) => {
    const result = against([ruled('A', 'Patient', rule('a-1', expression))], names, { bestPractice: 'ignore' });
    expect(result.valid).toBe(true);
    expect(invariantsOf(result, 'information')).toEqual(['not-checked-invariant:a-1 Patient']);
  });

  test('%resource is the container on `contained`, and the contained resource below it', () => {
    const definition = profile('A', 'Patient', {
      'Patient.contained': { type: [{ code: 'Organization' }], constraint: [rule('a-1', '%resource is Organization')] },
      'Patient.contained.name': { constraint: [rule('a-2', '%resource is Organization and %rootResource is Patient')] },
    });
    const contained = [{ resourceType: 'Organization', id: 'o', name: 'Clinic' }];
    const result = against([definition], patient({ contained, managingOrganization: { reference: '#o' } }));
    expect(found(result)).toEqual(['invariant:a-1 Patient.contained[0]']);
  });

  test('an unknown escape is an error, as in HL7’s validator', () => {
    const definition = ruled('A', 'Patient', rule('a-1', String.raw`'a.b'.matches('a\.b')`));
    expect(found(against([definition], names))).toEqual(['invariant:a-1 Patient']);
  });
});

test.each([
  ['old', 'Ruiz', [], []],
  ['old', 'Ito', ['invariant:a-1 Patient'], []],
  ['absent', 'Ruiz', [], ['not-checked-invariant:a-1 Patient']],
])('slice() finds the items of the slice %s', (name, family, failed, undecided) => {
  const definition = profile('P', 'Patient', {
    Patient: { constraint: [rule('a-1', `name.slice(%profile, '${name}').exists(family = '${family}')`)] },
    'Patient.name': { slicing: { discriminator: [{ type: 'value', path: 'use' }], rules: 'open' } },
    'Patient.name:old.use': { fixedCode: 'old' },
  });
  const input = patient({ name: [{ family: 'Ito' }, { use: 'old', family: 'Ruiz' }] });
  const result = against([definition], input, { bestPractice: 'ignore' });
  expect([invariantsOf(result), invariantsOf(result, 'information')]).toEqual([failed, undecided]);
});

test.each([
  ['1980', ['invariant:day Patient.deceased.ofType(dateTime)']],
  ['1980-04-05', []],
])('the operator "is" takes DateTime for dateTime: %s', (deceasedDateTime, expected) => {
  const expression = '$this is DateTime implies $this.toString().length() >= 10';
  const constraint = [{ key: 'day', severity: 'error', human: 'To the day', expression }];
  const definitions = [profile('p', 'Patient', { 'Patient.deceased[x]': { constraint } })];
  expect(found(against(definitions, { resourceType: 'Patient', deceasedDateTime }))).toEqual(expected);
});
