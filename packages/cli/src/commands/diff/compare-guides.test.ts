import { compileDefinitions, createValidator, DATA_FORMAT } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { patientProfile } from '../../../../core/src/realm/testing/profile.js';
import { Guide } from '../../guide-reader/guide.js';
import { reverse } from './change.js';
import { compareGuides } from './compare-guides.js';

const URL = 'http://clinic.test/patient';
const CORE = 'http://hl7.org/fhir/StructureDefinition';

const valueSet = (name, ...include) => ({ resourceType: 'ValueSet', url: `urn:vs:${name}`, compose: { include } });
const listed = (codes, system = 'urn:cs') => ({ system, concept: [...codes].map((code) => ({ code })) });
const codeSystem = (concept, extra = {}) => ({
  resourceType: 'CodeSystem',
  url: 'urn:own',
  content: 'complete',
  concept,
  ...extra,
});
const other = (name, parent = `${CORE}/Patient`) =>
  patientProfile([{ id: 'Patient.name', min: 1 }], { url: `urn:p:${name}`, name, baseDefinition: parent });
const SHARED = [
  ...['a', 'ab', 'bc', 'ba'].map((codes) => valueSet(codes, listed(codes))),
  other('one'),
  other('two'),
  other('sub', 'urn:p:one'),
];

/** Elements, by their id without `Patient.`, and whole resources. */
function guide(parts, defaultProfiles: any = { Patient: URL }) {
  const elements = parts.filter((part) => !part.resourceType).map((part) => ({ ...part, id: `Patient.${part.id}` }));
  const resources = [patientProfile(elements), ...SHARED, ...parts.filter((part) => part.resourceType)];
  const definitions = compileDefinitions(resources, r4.definitions);
  const realm: any = {
    format: DATA_FORMAT,
    name: 'clinic',
    base: r4,
    guideVersion: '1',
    guideVersions: ['1'],
    definitions,
  };
  return Guide.of(Object.assign(realm, { profiles: {}, defaultProfiles, proseRules: [], errata: [] }));
}

const changes = (before, after) => compareGuides({ before, after }).flatMap((section) => section.changes);
const directions = (before, after) =>
  changes(before, after)
    .map(({ direction }) => direction)
    .sort();

const coded = (code) => ({ coding: [{ system: 'urn:cs', code }] });
const bound = (strength, name) => [{ id: 'maritalStatus', binding: { strength, valueSet: `urn:vs:${name}` } }];
const targets = (...targetProfile) => [{ id: 'link.other', type: [{ code: 'Reference', targetProfile }] }];
const types = (...codes) => [{ id: 'deceased[x]', type: codes.map((code) => ({ code })) }];
const invariant = (expression, severity = 'error', key = 'k-1') => [
  { id: 'name', constraint: [{ key, severity, human: 'x', expression }] },
];
const sliced = (rules, path = 'system', extra = {}) => ({
  id: 'identifier',
  slicing: { discriminator: [{ type: 'value', path }], rules, ...extra },
});
const slice = (name, extra = {}, system = `urn:${name}`) => [
  { id: `identifier:${name}`, ...extra },
  { id: `identifier:${name}.system`, min: 1, fixedUri: system },
];
const snomed = (extra = {}) => ({ system: 'http://snomed.info/sct', ...extra });
const isA = (value) => snomed({ filter: [{ property: 'concept', op: 'is-a', value }] });
const extension = (...places) => ({
  ...patientProfile([], {
    url: 'urn:ext',
    name: 'Ext',
    type: 'Extension',
    kind: 'complex-type',
    baseDefinition: `${CORE}/Extension`,
  }),
  context: places.map((expression) => ({ type: 'element', expression })),
});

const ORDERED = sliced('open', 'system', { ordered: true });

// prettier-ignore
const CASES: [string, string, any[], any[]][] = [
  ['a higher minimum', 'stricter', [], [{ id: 'name', min: 1 }]],
  ['a lower maximum', 'stricter', [{ id: 'name', max: '2' }], [{ id: 'name', max: '1' }]],
  ['a shifted range', 'both', [{ id: 'name', max: '1' }], [{ id: 'name', min: 1 }]],
  ['a prohibition, which voids the rules within', 'stricter', [{ id: 'name.family', min: 1 }], [{ id: 'name', max: '0' }]],
  ['fewer types', 'stricter', [], types('boolean')],
  ['another type', 'both', types('boolean'), types('dateTime')],
  ['fewer targets', 'stricter', [], targets(`${CORE}/Patient`)],
  ['a profiled target', 'stricter', targets(`${CORE}/Patient`), targets('urn:p:one')],
  ['a derived target', 'stricter', targets('urn:p:one'), targets('urn:p:sub')],
  ['a target that another allows already', 'neutral', targets('urn:p:one'), targets('urn:p:one', 'urn:p:sub')],
  ['an unrelated target', 'unclear', targets('urn:p:one'), targets('urn:p:two')],
  ['a target of another type', 'both', targets('urn:p:one'), targets(`${CORE}/RelatedPerson`)],
  ['a fixed value', 'stricter', [], [{ id: 'gender', fixedCode: 'male' }]],
  ['another fixed value', 'both', [{ id: 'gender', fixedCode: 'female' }], [{ id: 'gender', fixedCode: 'male' }]],
  ['a pattern made fixed', 'stricter', [{ id: 'maritalStatus', patternCodeableConcept: coded('a') }], [{ id: 'maritalStatus', fixedCodeableConcept: coded('a') }]],
  ['a fuller pattern', 'stricter', [{ id: 'name', patternHumanName: { use: 'usual' } }], [{ id: 'name', patternHumanName: { use: 'usual', family: 'Ito' } }]],
  ['a shorter length', 'stricter', [{ id: 'name.family', maxLength: 9 }], [{ id: 'name.family', maxLength: 2 }]],
  ['a later minimum', 'stricter', [{ id: 'birthDate', minValueDate: '1900-01-01' }], [{ id: 'birthDate', minValueDate: '2000-01-01' }]],
  ['a later maximum', 'looser', [{ id: 'birthDate', maxValueDate: '1900-01-01' }], [{ id: 'birthDate', maxValueDate: '2000-01-01' }]],
  ['a bound of another precision', 'unclear', [{ id: 'birthDate', minValueDate: '2000' }], [{ id: 'birthDate', minValueDate: '2000-06-01' }]],
  ['a required binding, though to more codes', 'stricter', bound('extensible', 'a'), bound('required', 'ab')],
  ['a binding to fewer codes', 'stricter', bound('required', 'ab'), bound('required', 'a')],
  ['a binding to other codes', 'both', bound('required', 'ab'), bound('required', 'bc')],
  ['a binding to the same codes', 'neutral', bound('required', 'ab'), bound('required', 'ba')],
  ['a binding to an absent value set', 'unclear', bound('required', 'ab'), bound('required', 'absent')],
  ['a value set that arrives', 'stricter', bound('required', 'own'), [...bound('required', 'own'), valueSet('own', listed('a'))]],
  ['a value set that nothing binds', 'neutral', [], [valueSet('own', listed('a'))]],
  ['a value set with fewer codes', 'stricter', [valueSet('own', listed('ab'))], [valueSet('own', listed('a'))]],
  ['a value set in another system', 'both', [valueSet('own', listed('a'))], [valueSet('own', listed('a', 'urn:cs2'))]],
  ['a part of a system that cannot be listed', 'stricter', [valueSet('own', snomed())], [valueSet('own', isA('1'))]],
  ['another such part', 'unclear', [valueSet('own', isA('1'))], [valueSet('own', isA('2'))]],
  ['a code system with a new code', 'looser', [codeSystem([{ code: 'a' }])], [codeSystem([{ code: 'a' }, { code: 'b' }])]],
  ['a code system made complete', 'stricter', [codeSystem([{ code: 'a' }], { content: 'fragment' })], [codeSystem([{ code: 'a' }])]],
  ['another display', 'both', [codeSystem([{ code: 'a', display: 'x' }])], [codeSystem([{ code: 'a', display: 'y' }])]],
  ['an invariant', 'stricter', [], invariant('family.exists()')],
  ['a graver invariant', 'stricter', invariant('family.exists()', 'warning'), invariant('family.exists()')],
  ['a rewritten invariant', 'unclear', invariant('family.exists()'), invariant('given.exists()')],
  ['a renamed invariant', 'neutral', invariant('family.exists()'), invariant('family.exists()', 'error', 'k-2')],
  ['must-support', 'neutral', [], [{ id: 'name', mustSupport: true }]],
  ['closed slicing', 'stricter', [sliced('open'), ...slice('a')], [sliced('closed'), ...slice('a')]],
  ['ordered slicing', 'stricter', [sliced('open'), ...slice('a')], [sliced('open', 'system', { ordered: true }), ...slice('a')]],
  ['another order of slices', 'both', [ORDERED, ...slice('a'), ...slice('b')], [ORDERED, ...slice('b'), ...slice('a')]],
  ['a slice in ordered slicing', 'stricter', [ORDERED, ...slice('a')], [ORDERED, ...slice('a'), ...slice('b')]],
  ['a slice in slicing that is open at the end', 'unclear', [sliced('openAtEnd'), ...slice('a')], [sliced('openAtEnd'), ...slice('a'), ...slice('b')]],
  ['another discriminator', 'unclear', [sliced('open')], [sliced('open', 'use')]],
  ['a required slice in open slicing', 'stricter', [sliced('open')], [sliced('open'), ...slice('a', { min: 1 })]],
  ['a limited slice in open slicing', 'stricter', [sliced('open')], [sliced('open'), ...slice('a', { max: '1' })]],
  ['a slice that only has a name', 'neutral', [sliced('open')], [sliced('open'), ...slice('a')]],
  ['an optional slice in closed slicing', 'looser', [sliced('closed'), ...slice('a')], [sliced('closed'), ...slice('a'), ...slice('b', { max: '1' })]],
  ['a required slice in closed slicing', 'both', [{ ...sliced('closed'), min: 1 }, ...slice('a')], [{ ...sliced('closed'), min: 1 }, ...slice('a'), ...slice('b', { min: 1 })]],
  ['a renamed slice', 'neutral', [sliced('closed'), ...slice('a')], [sliced('closed'), ...slice('b', {}, 'urn:a')]],
  ['a rule within a slice', 'stricter', [sliced('open'), ...slice('a')], [sliced('open'), ...slice('a'), { id: 'identifier:a.value', min: 1 }]],
  ['what chooses the items of an open slice', 'unclear', [sliced('open'), ...slice('a', { max: '0' })], [sliced('open'), ...slice('a', { max: '0' }, 'urn:b')]],
  ['a rule that moves from a slice to all items', 'stricter', [sliced('open'), ...slice('a'), { id: 'identifier:a.value', min: 1 }], [sliced('open'), { id: 'identifier.value', min: 1 }, ...slice('a')]],
  ['a profile', 'stricter', [], [other('new')]],
  ['fewer places for an extension', 'stricter', [extension('DomainResource')], [extension('Patient')]],
  ['other places for an extension', 'both', [extension('Location')], [extension('Patient')]],
];

const PATIENTS = [
  {},
  ...[[{ family: 'Ito' }], [{ use: 'usual', given: ['Aki'] }], [{ family: 'Li' }, { family: 'Wu' }]].map((name) => ({
    name,
  })),
  ...['male', 'female'].map((gender) => ({ gender })),
  ...['1950-01-01', '2020-01-01'].map((birthDate) => ({ birthDate })),
  ...[{ deceasedBoolean: true }, { deceasedDateTime: '2020' }],
  ...[...'abc']
    .flatMap((code) => [coded(code), { ...coded(code), text: 'x' }])
    .map((maritalStatus) => ({ maritalStatus })),
  ...['a', 'b', 'aa', 'ab', 'ba', 'bb'].flatMap((names) =>
    [{}, { value: '1' }].map((extra) => ({
      identifier: [...names].map((name) => ({ system: `urn:${name}`, ...extra })),
    })),
  ),
].map((patient) => ({ resourceType: 'Patient', ...patient }));

function verdicts({ realm }) {
  const validator = createValidator({ realms: [realm] });
  return PATIENTS.map((patient) => validator.validate(patient).valid);
}

describe.each(CASES)('%s', (_, direction, earlier, later) => {
  it(`is ${direction}, and the reverse when undone`, () => {
    const [before, after] = [guide(earlier), guide(later)];
    expect([...new Set(directions(before, after))]).toEqual([direction]);
    expect([...new Set(directions(after, before))]).toEqual([reverse(direction as any)]);
    expect(changes(after, guide(later))).toEqual([]);

    // The engine must never do what the direction rules out.
    const [was, is] = [verdicts(before), verdicts(after)];
    if (['looser', 'neutral'].includes(direction)) expect(PATIENTS.filter((_, at) => was[at] && !is[at])).toEqual([]);
    if (['stricter', 'neutral'].includes(direction)) expect(PATIENTS.filter((_, at) => !was[at] && is[at])).toEqual([]);
  });
});

it("compares with FHIR's own rule where a side states none", () => {
  expect(changes(guide([]), guide([{ id: 'name.family', min: 1 }, ...types('boolean')]))).toMatchObject([
    { element: 'Patient.name.family', kind: 'cardinality', before: '0..1', after: '1..1' },
    { element: 'Patient.deceased[x]', kind: 'types', before: 'type boolean | dateTime', after: 'type boolean' },
  ]);
});

it('names the codes that come and go', () => {
  expect(changes(guide(bound('required', 'ab')), guide(bound('required', 'bc')))[0]?.note).toBe(
    'No longer has a. Now has c.',
  );
});

it.each([
  [{}, { Patient: URL }, 'stricter'],
  [{ Patient: 'urn:p:sub' }, { Patient: 'urn:p:one' }, 'looser'],
  [{ Patient: 'urn:p:one' }, { Patient: 'urn:p:two' }, 'unclear'],
])('orders the default profiles %j and %j', (before, after, direction) => {
  expect(changes(guide([], before), guide([], after))).toMatchObject([
    { kind: 'default', element: 'Patient', direction },
  ]);
});

it('follows a profile to another URL', () => {
  const moved = (url, min) => patientProfile([{ id: 'Patient.name', min }], { url, name: 'Moved' });
  expect(changes(guide([moved('urn:old', 1)]), guide([moved('urn:new', 2)]))).toMatchObject([
    { kind: 'url', before: 'urn:old', after: 'urn:new' },
    { kind: 'cardinality', direction: 'stricter' },
  ]);
});
