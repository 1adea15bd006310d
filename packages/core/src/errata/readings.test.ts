import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, test } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { packDefinitions } from '../compile/pack.js';
import { DATA_FORMAT } from '../model/definitions.js';
import { defineRealm } from '../realm/define.js';
import { found, profile, TEST_BASE } from '../testing/validate.js';
import { createValidator } from '../validator/create-validator.js';

const rule = (key, expression) => ({ key, severity: 'error', human: `Breaks ${key}`, expression });
const erratum = (id, name, scope) => ({
  id,
  published: 'Wrong.',
  intended: `Meant ${id}.`,
  evidence: 'The text.',
  profiles: [TEST_BASE + name],
  invariants: [],
  elements: [],
  waives: [],
  ...scope,
});

const bundleOf = (name) =>
  profile(`${name}Bundle`, 'Bundle', {
    'Bundle.entry': { slicing: { discriminator: [{ type: 'profile', path: 'resource' }], rules: 'closed' } },
    'Bundle.entry:one': { min: 1, max: '1' },
    'Bundle.entry:one.resource': { type: [{ code: name, profile: [TEST_BASE + name] }] },
  });
const waived = { 'Device.identifier.system': { min: 1 } };
const published = [
  profile('Schedule', 'Schedule', {
    'Schedule.active': { min: 1 },
    'Schedule.identifier': { constraint: [rule('one-id', 'count() <= 1')] },
    'Schedule.actor': { constraint: [rule('a-place', "reference.startsWith('Location/')")] },
  }),
  profile('Patient', 'Patient', { 'Patient.name.use': { fixedCode: 'old' } }),
  profile('Device', 'Device', waived),
  profile('Slot', 'Slot', {
    'Slot.schedule': { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}Schedule`] }] },
  }),
  bundleOf('Schedule'),
  bundleOf('Device'),
];
const intended = [
  profile('Schedule', 'Schedule', {
    Schedule: {
      constraint: [
        rule('one-id', 'identifier.count() <= 1'),
        rule('a-place', "actor.where(reference.startsWith('Location/')).exists()"),
      ],
    },
    'Schedule.active': { min: 1 },
  }),
  profile('Patient', 'Patient', { 'Patient.name.use': { fixedCode: 'official' } }),
];
const errata = [
  erratum('a-place', 'Schedule', { invariants: ['a-place'], translations: { fr: 'Un lieu suffit.' } }),
  erratum('one-id', 'Schedule', { invariants: ['one-id'] }),
  erratum('name-use', 'Patient', { elements: ['Patient.name.use'] }),
  erratum('suffix', 'Device', {
    waives: [{ rule: 'oid-format', element: 'Device.identifier.system', values: 'urn:oid:1\\.2\\.643\\.5:\\d' }],
  }),
];

function guideVersion(version, ownErrata) {
  const pack = (resources) =>
    packDefinitions(
      compileDefinitions(
        resources.map((resource) => ({ ...resource, version })),
        r4.definitions,
        { pinVersions: true },
      ),
    );
  const data = { version, canonical: TEST_BASE, profiles: {}, defaultProfiles: {}, definitions: pack(published) };
  return ownErrata ? { ...data, errata: ownErrata, intended: pack(intended) } : data;
}

const versions: any = [guideVersion('2', errata), guideVersion('1', undefined)];
const data = { format: DATA_FORMAT, name: 'clinic', packageName: 'clinic', settings: {}, versions };
const realm = defineRealm({ base: r4, data });
const validator = createValidator({ realms: [realm] });

function outcome(input, options = {}, using = validator) {
  const result = using.validate(input, options);
  return [...found(result), ...found(result, 'warning').filter((line) => line.startsWith('erratum:'))];
}

const claiming = (resourceType, name = resourceType) => ({ resourceType, meta: { profile: [TEST_BASE + name] } });
const schedule = (actors, more = {}) => ({
  ...claiming('Schedule'),
  active: true,
  actor: actors.map((type) => ({ reference: `${type}/1` })),
  ...more,
});
const twoIds = { identifier: [{ value: 'a' }, { value: 'b' }] };
const device = (system) => ({ ...claiming('Device'), identifier: [{ system, value: '1' }] });
const patient = (...uses) => ({ ...claiming('Patient'), name: uses.map((use) => ({ use, family: 'Sample' })) });
const bundle = (resources, more = {}) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: resources.map((resource, at) => ({ fullUrl: `urn:uuid:00000000-0000-4000-8000-00000000000${at}`, resource })),
  ...more,
});
const slot = (inner) => ({
  ...claiming('Slot'),
  contained: [{ ...inner, id: 'inner' }],
  schedule: { reference: '#inner' },
  status: 'free',
  start: '2026-01-01T09:00:00Z',
  end: '2026-01-01T09:10:00Z',
});

const CASES: [string, any, string[]][] = [
  ['both readings pass', schedule(['Location']), []],
  ['only the published one fails', schedule(['Location', 'Device', 'Device']), ['erratum:a-place Schedule.actor[1]']],
  ['only the intended one fails', schedule(['Location'], twoIds), ['erratum:one-id Schedule']],
  ['both fail, at different paths', schedule(['Device']), ['invariant:a-place Schedule']],
  [
    'each fails a different erratum',
    schedule(['Location', 'Device'], twoIds),
    ['erratum:a-place Schedule.actor[1]', 'erratum:one-id Schedule'],
  ],
  [
    'an unrelated error stands',
    schedule(['Location', 'Device'], { active: undefined }),
    ['required Schedule', 'erratum:a-place Schedule.actor[1]'],
  ],
  ['a changed value, as intended', patient('official'), ['erratum:name-use Patient.name[0].use']],
  ['a changed value, as published', patient('old'), ['erratum:name-use Patient.name[0].use']],
  ['a changed value, as neither', patient('usual'), ['fixed-value Patient.name[0].use']],
  ['a list that meets neither', patient('official', 'old'), ['fixed-value Patient.name[1].use']],
  ['a waived value', device('urn:oid:1.2.643.5:7'), ['erratum:suffix Device.identifier[0].system']],
  ['garbage where a rule is waived', device('urn:oid:1.2.643.5:77'), ['oid-format Device.identifier[0].system']],
  ['a waived value elsewhere', { ...claiming('Device'), url: 'urn:oid:1.2.643.5:7' }, ['oid-format Device.url']],
];

describe.each(CASES)('%s', (_, resource, expected) => {
  test('alone', () => expect(outcome(resource)).toEqual(expected));

  // Only a lone resource can take the shortcut, so this also holds it to the full second pass.
  test('in a Bundle', () => {
    const inEntry = expected.map((line) => line.replace(/ \w+/, ' Bundle.entry[0].resource'));
    expect(outcome(bundle([resource]))).toEqual(inEntry);
  });
});

test('each resource is weighed apart', () => {
  expect(
    outcome(bundle([patient('official'), patient('old'), schedule(['Device']), schedule(['Device', 'Location'])])),
  ).toEqual([
    'invariant:a-place Bundle.entry[2].resource',
    'erratum:a-place Bundle.entry[3].resource.actor[0]',
    'erratum:name-use Bundle.entry[0].resource.name[0].use',
    'erratum:name-use Bundle.entry[1].resource.name[0].use',
  ]);
});

test('errata: false gives the published reading alone', () => {
  expect(outcome(schedule(['Device', 'Location']), { errata: false })).toEqual(['invariant:a-place Schedule.actor[0]']);
  expect(outcome(schedule(['Location'], twoIds), { errata: false })).toEqual([]);
});

test('the warning says what was found, what was meant and what HL7’s validator will answer', () => {
  const message = (input, options = {}) =>
    validator.validate(input, options).issues.find(({ rule }) => rule.startsWith('erratum:'))?.message;
  expect(message(schedule(['Device', 'Location']))).toMatch(/will reject.*Meant a-place.*Breaks a-place/);
  expect(message(schedule(['Location'], twoIds))).toMatch(/will accept.*Meant one-id.*Breaks one-id/);
  expect(message(schedule(['Device', 'Location']), { locale: 'fr' })).toMatch(/rejettera.*Un lieu suffit/);
  expect(message(device('urn:oid:1.2.643.5:7'), { redact: true })).not.toContain('643.5:7');
});

describe('errors that follow from an erratum', () => {
  const unclaimed = (resource) => ({ ...resource, meta: undefined });
  const as = (name) => ({ profiles: [`${TEST_BASE}${name}Bundle`] });
  const errorsIn = (input, options = {}) => found(validator.validate(input, options));

  test('a target profile missed in one reading', () => {
    expect(outcome(slot(unclaimed(schedule(['Device', 'Location']))))).toEqual(['erratum:a-place Slot.schedule']);
    expect(outcome(slot(unclaimed(schedule(['Location'], twoIds))))).toEqual(['erratum:one-id Slot.schedule']);
  });

  test('a target profile missed in both', () => {
    expect(outcome(slot(unclaimed(schedule(['Device']))))).toEqual(['reference-profile Slot.schedule']);
    const inactive = schedule(['Device', 'Location'], { active: undefined });
    expect(outcome(slot(unclaimed(inactive)))).toEqual(['reference-profile Slot.schedule']);
  });

  test('a target that fails a different erratum in each reading', () => {
    const target = schedule(['Device', 'Location'], twoIds);
    expect(outcome(slot(target))).toEqual([
      'erratum:a-place Slot.contained[0].actor[0]',
      'erratum:a-place Slot.schedule',
      'erratum:one-id Slot.contained[0]',
    ]);
    expect(outcome(slot(unclaimed(target)))).toEqual([
      'erratum:a-place Slot.schedule',
      'erratum:one-id Slot.contained[0]',
    ]);
  });

  test('a Bundle slice', () => {
    expect(errorsIn(bundle([schedule(['Device', 'Location'])]), as('Schedule'))).toEqual([]);
    expect(outcome(bundle([schedule(['Device', 'Location'])]), as('Schedule'))).toContain('erratum:a-place Bundle');
    expect(errorsIn(bundle([unclaimed(schedule(['Location'], twoIds))]), as('Schedule'))).toEqual([]);
    expect(errorsIn(bundle([schedule(['Device', 'Location'], twoIds)]), as('Schedule'))).toEqual([]);
    expect(errorsIn(bundle([device('urn:oid:1.2.643.5:7')]), as('Device'))).toEqual([]);
    expect(errorsIn(bundle([schedule(['Device'])]), as('Schedule'))).toContain('slice-required Bundle');
  });

  test('a slice that is missed as published and overfull as intended', () => {
    const one = schedule(['Device', 'Location']);
    expect(errorsIn(bundle([one, { ...one }]), as('Schedule'))).toEqual(['slice-too-many Bundle']);
  });
});

describe('whose errata apply', () => {
  const mixed = schedule(['Device', 'Location']);

  test('those of the guide version that a resource names', () => {
    const older = createValidator({ realms: [realm.at('1')] });
    const named = (version) => ({ ...mixed, ...claiming('Schedule', `Schedule|${version}`) });
    expect(outcome(named('1'))).toEqual(['invariant:a-place Schedule.actor[0]']);
    expect(outcome(mixed, {}, older)).toEqual(['invariant:a-place Schedule.actor[0]']);
    expect(outcome(named('2'), {}, older)).toEqual(['erratum:a-place Schedule.actor[0]']);
  });

  test('a user’s profile inherits them', () => {
    const own = profile(
      'Own',
      'Schedule',
      { 'Schedule.comment': { min: 1 } },
      { baseDefinition: `${TEST_BASE}Schedule` },
    );
    const extended = createValidator({ realms: [realm], definitions: [own] });
    expect(outcome({ ...mixed, ...claiming('Schedule', 'Own') }, {}, extended)).toEqual([
      'required Schedule',
      'erratum:a-place Schedule.actor[0]',
    ]);
  });

  test('a user’s own copy of a profile has none', () => {
    const replaced = createValidator({ realms: [realm], definitions: [{ ...published[0], version: '2' }] });
    expect(outcome(mixed, {}, replaced)).toEqual(['invariant:a-place Schedule.actor[0]']);
  });
});
