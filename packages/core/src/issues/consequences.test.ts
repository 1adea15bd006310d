import { describe, expect, test } from 'vitest';
import { against, profile, TEST_BASE, validate } from '../testing/validate.js';

const urn = (index: number) => `urn:uuid:00000000-0000-4000-8000-00000000000${index}`;
const pointing = (...names: string[]) => ({
  type: [{ code: 'Reference', targetProfile: names.map((name) => TEST_BASE + name) }],
});
const holding = (code: string, name: string) => ({ type: [{ code, profile: [TEST_BASE + name] }] });

const chart = (flags = 1) =>
  profile('chart', 'Bundle', {
    'Bundle.entry': { slicing: { discriminator: [{ type: 'profile', path: 'resource' }], rules: 'open' } },
    'Bundle.entry:flag': { min: flags },
    'Bundle.entry:flag.resource': holding('Flag', 'flag'),
    'Bundle.entry:patient': { min: 1, max: '1' },
    'Bundle.entry:patient.resource': holding('Patient', 'named'),
  });
const PROFILES = [
  profile('named', 'Patient', { 'Patient.name': { min: 1 } }),
  profile('born', 'Patient', { 'Patient.birthDate': { min: 1 }, 'Patient.gender': { min: 1 } }),
  profile('flag', 'Flag', { 'Flag.subject': pointing('named') }),
  profile('either', 'Flag', { 'Flag.subject': pointing('named', 'born') }),
];

const flag = (claim?: string) => ({
  resourceType: 'Flag',
  ...(claim && { meta: { profile: [TEST_BASE + claim] } }),
  status: 'active',
  code: { text: 'Falls' },
  subject: { reference: urn(0) },
});
const bundle = (patient: object, ...others: object[]) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: [{ resourceType: 'Patient', ...patient }, ...others].map((resource, index) => ({
    fullUrl: urn(index),
    resource,
  })),
});
const MISDATED = { name: [{ text: 'Ada' }], birthDate: '1980-4-5' };

/** The errors in order, each consequence with the rule of its cause. */
const story = ({ issues }: any) =>
  issues
    .filter(({ severity }: any) => severity === 'error')
    .map(
      ({ rule, path, causedBy }: any) =>
        `${rule} ${path}${causedBy === undefined ? '' : ` < ${issues[causedBy].rule}`}`,
    );

test.each([structuredClone, JSON.stringify])(
  'a fault comes before the slices and references that fail for it',
  (given: any) => {
    expect(story(against([chart(), ...PROFILES], given(bundle(MISDATED, flag()))))).toEqual([
      'format Bundle.entry[0].resource.birthDate',
      'slice-required Bundle < format',
      'slice-required Bundle < format',
      'reference-profile Bundle.entry[1].resource.subject < format',
    ]);
  },
);

test('a slice that would lack an item anyway is a fault of its own', () => {
  expect(story(against([chart(2), ...PROFILES], bundle(MISDATED, flag())))).toContain('slice-required Bundle');
});

test('a fault under a target profile is reported at the target when several references fail for it', () => {
  expect(story(validate(bundle({}, flag('flag'), flag('flag')), { definitions: PROFILES }))).toEqual([
    'required Bundle.entry[0].resource',
    'reference-profile Bundle.entry[1].resource.subject < required',
    'reference-profile Bundle.entry[2].resource.subject < required',
  ]);
});

test('with a choice of target profiles, the first reference stands for the rest', () => {
  expect(story(validate(bundle({}, flag('either'), flag('either')), { definitions: PROFILES }))).toEqual([
    'reference-profile Bundle.entry[1].resource.subject',
    'reference-profile Bundle.entry[2].resource.subject < reference-profile',
  ]);
});

test('entries that a mistaken reference cuts off follow from it', () => {
  const composition = {
    resourceType: 'Composition',
    status: 'final',
    type: { text: 'Note' },
    date: '2024',
    title: 'Note',
  };
  const document = {
    resourceType: 'Bundle',
    type: 'document',
    identifier: { system: 'urn:ietf:rfc:3986', value: urn(9) },
    timestamp: '2024-03-01T10:00:00Z',
    entry: [
      { fullUrl: urn(1), resource: { ...composition, author: [{ reference: 'Patient/p' }] } },
      { fullUrl: urn(0), resource: { resourceType: 'Patient', id: 'p' } },
      { fullUrl: urn(2), resource: flag() },
      { fullUrl: urn(3), resource: { resourceType: 'Device' } },
    ],
  };
  expect(story(validate(document))).toEqual([
    'bundle-reference Bundle.entry[0].resource.author[0]',
    'bundle-unreachable Bundle.entry[1] < bundle-reference',
    'bundle-unreachable Bundle.entry[2] < bundle-reference',
    'bundle-unreachable Bundle.entry[3]',
  ]);
});

describe('suppressing', () => {
  const suppress = (rule: string) => ({ suppress: [{ rule, path: '*', reason: 'Known.' }] });

  test('a fault takes out what follows from it', () => {
    const result = against([chart(), ...PROFILES], bundle(MISDATED, flag()), suppress('format'));
    expect(result).toMatchObject({ valid: true, suppressed: [4] });
  });

  test('one of two faults leaves the other, with what follows from it', () => {
    const result = validate(bundle({ birthDate: '1980-4-5' }, flag('flag')), {
      definitions: PROFILES,
      ...suppress('format'),
    });
    expect(story(result)).toEqual(['reference-profile Bundle.entry[1].resource.subject']);
    expect(result.issues.find(({ rule }) => rule === 'reference-profile')?.message).toContain(
      'Patient.name is required',
    );
  });

  test('a fault does not excuse an item that is missing', () => {
    const result = against([chart(2), ...PROFILES], bundle(MISDATED, flag()), suppress('format'));
    expect(story(result)).toEqual(['slice-required Bundle']);
  });

  test('the references to a target leaves no error at the target', () => {
    const input = bundle({}, flag('flag'), flag('flag'));
    expect(validate(input, { definitions: PROFILES, ...suppress('reference-profile') }).valid).toBe(true);
  });
});
