import { describe, expect, test } from 'vitest';
import { against, found, profile, TEST_BASE } from '../../testing/validate.js';

const by = (type: string, path: string, rest: object = {}) => ({
  slicing: { discriminator: [{ type, path }], rules: 'open', ...rest },
});
const [A, B, C] = ['a', 'b', 'c'].map((name) => `https://realms.test/${name}`);
const observation = (rest: object) => ({ resourceType: 'Observation', status: 'final', code: { text: 'x' }, ...rest });

describe('by value', () => {
  const identifiers = (slicing: object = {}) => [
    profile('P', 'Patient', {
      'Patient.identifier': by('value', 'system', slicing),
      'Patient.identifier:a': { min: 1, max: '1' },
      'Patient.identifier:a.system': { fixedUri: A },
      'Patient.identifier:a.period': { min: 1 },
      'Patient.identifier:b': {},
      'Patient.identifier:b.system': { fixedUri: B },
      'Patient.identifier:b.value': { min: 1 },
    }),
  ];
  const [a, b, c] = [{ system: A, period: { start: '2020' } }, { system: B, value: '1' }, { system: C }];
  const check = (slicing: object, ...identifier: object[]) =>
    against(identifiers(slicing), { resourceType: 'Patient', ...(identifier.length > 0 && { identifier }) });

  test('an item answers to its own slice and no other', () => {
    expect(found(check({}, c, b, a))).toEqual([]);
    expect(found(check({}, { system: A }, { system: B }))).toEqual([
      'required Patient.identifier[0]',
      'required Patient.identifier[1]',
    ]);
  });

  test('slices are counted, even when the element is absent', () => {
    expect(found(check({}))).toEqual(['slice-required Patient']);
    expect(found(check({}, a, a))).toEqual(['slice-too-many Patient']);
  });

  test('closed, ordered and open at the end', () => {
    expect(found(check({ rules: 'closed' }, a, c))).toEqual(['slice-closed Patient.identifier[1]']);
    expect(found(check({ ordered: true }, a, c, b))).toEqual([]);
    expect(found(check({ ordered: true }, b, a))).toEqual(['slice-order Patient.identifier[1]']);
    expect(found(check({ rules: 'openAtEnd' }, a, c))).toEqual([]);
    expect(found(check({ rules: 'openAtEnd' }, c, a))).toEqual(['slice-order Patient.identifier[1]']);
  });

  test('a miss names the nearest slice and the value that differs', () => {
    const { issues } = check({ rules: 'closed' }, a, { system: `${B}/` });
    expect(issues.find(({ rule }) => rule === 'slice-closed')?.message).toContain(
      `The nearest is b; system must be "${B}", but is "${B}/".`,
    );
  });
});

describe('a discriminator’s value', () => {
  const coding = { system: A, code: '1' };
  const components = (path: string, slice: Record<string, object>) => [
    profile('P', 'Observation', {
      'Observation.component': by('value', path),
      'Observation.component:one': { min: 1 },
      ...Object.fromEntries(Object.entries(slice).map(([id, rules]) => [`Observation.component:one.${id}`, rules])),
    }),
  ];

  test.each([
    ['on it', 'code', { code: { patternCodeableConcept: { coding: [coding] } } }],
    ['above it', 'code.coding.code', { code: { patternCodeableConcept: { coding: [coding] } } }],
    ['below it', 'code', { 'code.coding.system': { fixedUri: A }, 'code.coding.code': { fixedCode: '1' } }],
    [
      'in a required slice',
      'code.coding.code',
      { 'code.coding': by('value', 'code'), 'code.coding:x': { min: 1 }, 'code.coding:x.code': { fixedCode: '1' } },
    ],
  ])('may be stated %s', (_where, path, slice) => {
    const check = (...codings: object[]) =>
      found(against(components(path, slice), observation({ component: [{ code: { coding: codings } }] })));
    expect(check(coding)).toEqual([]);
    expect(check({ system: A, code: '2' })).toEqual(['slice-required Observation']);
  });

  test('is met by any of several codings', () => {
    const definitions = components('code.coding.code', { code: { patternCodeableConcept: { coding: [coding] } } });
    expect(
      found(
        against(definitions, observation({ component: [{ code: { coding: [{ system: B, code: '9' }, coding] } }] })),
      ),
    ).toEqual([]);
  });

  test('may be a required binding, and is undecided when the value set is not loaded', () => {
    const definitions = components('code', { code: { binding: { strength: 'required', valueSet: C } } });
    const valueSet = {
      resourceType: 'ValueSet',
      url: C,
      status: 'active',
      compose: { include: [{ system: A, concept: [{ code: '1' }] }] },
    };
    const withCode = (code: string) => observation({ component: [{ code: { coding: [{ system: A, code }] } }] });
    expect(found(against([...definitions, valueSet], withCode('1')))).toEqual([]);
    expect(found(against([...definitions, valueSet], withCode('2')))).toEqual(['slice-required Observation']);
    const undecided = against(definitions, withCode('2'));
    expect([found(undecided), found(undecided, 'warning')]).toEqual([
      [],
      ['not-checked-slice Observation.component[0]'],
    ]);
  });

  test('may lie behind extension() and ofType()', () => {
    const definitions = components(`extension('${B}').value.ofType(code)`, {
      'extension:kind': {},
      'extension:kind.url': { fixedUri: B },
      'extension:kind.value[x]': { type: [{ code: 'code' }], fixedCode: 'k' },
    });
    const check = (valueCode: string) =>
      found(
        against(definitions, observation({ component: [{ code: { text: 'x' }, extension: [{ url: B, valueCode }] }] })),
      );
    expect([check('k'), check('j')]).toEqual([[], ['slice-required Observation']]);
  });
});

test('by existence', () => {
  const definitions = [
    profile('P', 'Patient', {
      'Patient.name': by('exists', 'period'),
      'Patient.name:dated': { max: '1' },
      'Patient.name:dated.period': { min: 1 },
      'Patient.name:undated': { min: 1 },
      'Patient.name:undated.period': { max: '0' },
    }),
  ];
  const dated = { period: { start: '2020' } };
  expect(found(against(definitions, { resourceType: 'Patient', name: [dated, { text: 'A' }] }))).toEqual([]);
  expect(found(against(definitions, { resourceType: 'Patient', name: [dated, dated] }))).toEqual([
    'slice-required Patient',
    'slice-too-many Patient',
  ]);
});

test('an open type slice constrains its type and forbids no other', () => {
  const definitions = [
    profile('P', 'Observation', {
      'Observation.value[x]': by('type', '$this'),
      'Observation.value[x]:valueQuantity': { type: [{ code: 'Quantity' }] },
      'Observation.value[x]:valueQuantity.unit': { min: 1 },
    }),
  ];
  expect(found(against(definitions, observation({ valueString: 'x' })))).toEqual([]);
  expect(found(against(definitions, observation({ valueQuantity: { value: 1 } })))).toEqual([
    'required Observation.value.ofType(Quantity)',
  ]);
});

test('without a discriminator, an item must meet a slice in full, and only one', () => {
  const definitions = [
    profile('P', 'Patient', {
      'Patient.name': { slicing: { description: 'by content', rules: 'closed' } },
      'Patient.name:family': {},
      'Patient.name:family.family': { min: 1 },
      'Patient.name:text': {},
      'Patient.name:text.text': { min: 1 },
    }),
  ];
  const check = (name: object) => found(against(definitions, { resourceType: 'Patient', name: [name] }));
  expect(check({ family: 'Ito' })).toEqual([]);
  expect(check({ family: 'Ito', text: 'Ito' })).toEqual(['slice-overlap Patient.name[0]']);
  expect(check({ use: 'old' })).toContain('slice-closed Patient.name[0]');
});

test('a reslice divides only its slice’s items', () => {
  const definitions = [
    profile('P', 'Patient', {
      'Patient.telecom': by('value', 'system'),
      'Patient.telecom:phone': by('value', 'use'),
      'Patient.telecom:phone.system': { fixedCode: 'phone' },
      'Patient.telecom:phone/home': { min: 1 },
      'Patient.telecom:phone/home.use': { fixedCode: 'home' },
      'Patient.telecom:phone/home.rank': { min: 1 },
    }),
  ];
  const check = (...telecom: object[]) => found(against(definitions, { resourceType: 'Patient', telecom }));
  expect(check({ system: 'phone', use: 'home', rank: 1 }, { system: 'phone', use: 'work' })).toEqual([]);
  expect(check({ system: 'email', use: 'home' })).toEqual(['slice-required Patient']);
  expect(check({ system: 'phone', use: 'home' })).toEqual(['required Patient.telecom[0]']);
});

test("reslices that only their slice's discriminator tells apart overlap, as in HL7's validator", () => {
  const check = (slicing: object) => {
    const elements = {
      'Patient.telecom': slicing,
      'Patient.telecom:phone': by('value', 'use'),
      'Patient.telecom:phone.system': { fixedCode: 'phone' },
      'Patient.telecom:phone/home': {},
      'Patient.telecom:phone/home.use': { fixedCode: 'home' },
      'Patient.telecom:phone/work': {},
      'Patient.telecom:phone/work.use': { fixedCode: 'work' },
    };
    const patient = { resourceType: 'Patient', telecom: [{ system: 'phone', use: 'home' }] };
    return found(against([profile('P', 'Patient', elements)], patient));
  };
  const discriminator = ['system', 'use'].map((path) => ({ type: 'value', path }));
  expect(check(by('value', 'system'))).toEqual(['slice-overlap Patient.telecom[0]']);
  expect(check({ slicing: { discriminator, rules: 'open' } })).toEqual([]);
});

describe('by profile and through references', () => {
  const named = profile('Named', 'Patient', { 'Patient.name': { min: 1 } });
  const bundleOf = (resource: object) => ({
    resourceType: 'Bundle',
    type: 'collection',
    entry: [{ fullUrl: `${A}/1`, resource }],
  });

  test('an entry that misses its slice because of an inner error has that error reported', () => {
    const bundle = profile('B', 'Bundle', {
      'Bundle.entry': by('profile', 'resource'),
      'Bundle.entry:patient': { min: 1 },
      'Bundle.entry:patient.resource': { type: [{ code: 'Patient', profile: [named.url] }] },
    });
    expect(found(against([bundle, named], bundleOf({ resourceType: 'Patient', name: [{ text: 'A' }] })))).toEqual([]);
    const result = against([bundle, named], bundleOf({ resourceType: 'Patient' }));
    expect(found(result)).toEqual(['required Bundle.entry[0].resource', 'slice-required Bundle']);
    expect(result.issues.find(({ rule }) => rule === 'slice-required')?.message).toContain('Patient.name is required');
  });

  const list = (type: string) =>
    profile('L', 'List', {
      'List.entry': by(type, 'item.resolve()'),
      'List.entry:patient': { min: 1 },
      'List.entry:patient.item': { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}Named`] }] },
    });
  const listOf = (reference: string, contained?: object) => ({
    resourceType: 'List',
    status: 'current',
    mode: 'working',
    ...(contained && { contained: [{ id: 'x', ...contained }] }),
    entry: [{ item: { reference } }],
  });

  test.each(['type', 'profile'])('%s of resolve()', (type) => {
    const definitions = [list(type), named];
    expect(found(against(definitions, listOf('#x', { resourceType: 'Patient', name: [{ text: 'A' }] })))).toEqual([]);
    expect(found(against(definitions, listOf('#x', { resourceType: 'Device' })))).toEqual(['slice-required List']);
    expect(found(against(definitions, listOf('Device/1')))).toEqual(['slice-required List']);
  });

  test('a target that is outside the input leaves its profile undecided', () => {
    const result = against([list('profile'), named], listOf('Patient/1'));
    expect([found(result), found(result, 'warning')]).toEqual([[], ['not-checked-slice List.entry[0]']]);
  });
});

describe('a miss of a pattern names the part that differs', () => {
  const definitions = [
    profile('P', 'Patient', {
      'Patient.identifier': by('pattern', 'type', { rules: 'closed' }),
      'Patient.identifier:card': {},
      'Patient.identifier:card.type': {
        patternCodeableConcept: { coding: [{ system: A, code: 'C', display: 'Card' }] },
      },
      'Patient.identifier:policy': {},
      'Patient.identifier:policy.type': { patternCodeableConcept: { coding: [{ system: 'urn:oid:1.2.643.5' }] } },
    }),
  ];

  test.each([
    [{ system: A, code: 'C', display: 'Carte' }, 'card; type.coding.display must be "Card", but is "Carte".'],
    [{ system: A, code: 'C' }, 'card; type.coding.display must match "Card", but is missing.'],
    [{ system: 'urn:oid:1.2.643.6', code: '2', display: 'Health policy' }, 'policy; type.coding.system must be'],
  ])('%j', (coding, hint) => {
    const { issues } = against(definitions, { resourceType: 'Patient', identifier: [{ type: { coding: [coding] } }] });
    expect(issues.find(({ rule }) => rule === 'slice-closed')?.message).toContain(`The nearest is ${hint}`);
  });
});

test.each([
  [{}, 'The profile gives nothing to tell a from other items of Patient.identifier'],
  [{ type: [{ code: 'Identifier', profile: [B] }] }, `Load ${B}.`],
])('an undecided slice says whether anything is missing: %j', (slice, wording) => {
  const elements = { 'Patient.identifier': by('value', 'system'), 'Patient.identifier:a': slice };
  const patient = { resourceType: 'Patient', identifier: [{ system: A }] };
  const { issues } = against([profile('P', 'Patient', elements)], patient);
  expect(issues.find(({ rule }) => rule === 'not-checked-slice')?.message).toContain(wording);
});
