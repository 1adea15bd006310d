import { describe, expect, test } from 'vitest';
import { against, found, profile, TEST_BASE } from '../../testing/validate.js';

const [A, B] = ['https://realms.test/a', 'https://realms.test/b'];
const by = (...paths: string[]) => ({
  slicing: { discriminator: paths.map((path) => ({ type: 'value', path })), rules: 'open' },
});
const typed = (code: string, name: string) => ({
  type: [{ code, profile: [name.includes('//') ? name : TEST_BASE + name] }],
});
const extension = (name: string, elements: object) =>
  profile(
    name,
    'Extension',
    { ...elements, 'Extension.url': { fixedUri: TEST_BASE + name } },
    { context: [{ type: 'element', expression: 'Element' }] },
  );
/** Errors and warnings, so that a slice that could not be decided shows. */
const faults = (definitions: any[], rest: object) => {
  const result = against(definitions, { resourceType: 'Patient', ...rest });
  return [...found(result), ...found(result, 'warning')];
};

describe('reslices of an extension', () => {
  const card = extension('card', { 'Extension.value[x]': { type: [{ code: 'Identifier' }] } });
  const cards = (...systems: string[]) => ({
    extension: systems.map((system) => ({ url: card.url, valueIdentifier: { system } })),
  });
  const reslices = {
    'Patient.extension:card/a': { min: 1, max: '1' },
    'Patient.extension:card/a.value[x].system': { min: 1, fixedUri: A },
    'Patient.extension:card/b': { max: '1' },
    'Patient.extension:card/b.value[x].system': { min: 1, fixedUri: B },
  };
  const sliced = { 'Patient.extension:card': typed('Extension', 'card') };
  const parent = profile('parent', 'Patient', sliced);

  test.each([
    ['the element', { 'Patient.extension': by('url', 'value.system'), ...sliced }, {}],
    [
      'a derived profile',
      { 'Patient.extension': by('url', 'value.ofType(Identifier).system') },
      { baseDefinition: parent.url },
    ],
  ])('are told apart by a discriminator on %s', (_, elements, header) => {
    const definitions = [profile('p', 'Patient', { ...elements, ...reslices }, header), parent, card];
    expect(faults(definitions, cards(A, B))).toEqual([]);
    expect(faults(definitions, cards(B))).toEqual(['slice-required Patient']);
    expect(faults(definitions, cards(A, B, B))).toEqual(['slice-too-many Patient']);
  });

  test("are counted by a discriminator on the slice, but overlap for HL7's validator", () => {
    const elements = { 'Patient.extension:card': { ...typed('Extension', 'card'), ...by('value.system') } };
    const definitions = [profile('p', 'Patient', { ...elements, ...reslices }), card];
    expect(faults(definitions, cards(A))).toEqual(['slice-overlap Patient.extension[0]']);
    expect(faults(definitions, cards(B))).toEqual(['slice-overlap Patient.extension[0]', 'slice-required Patient']);
  });
});

describe('$this sees the extensions of a primitive', () => {
  const own = extension('own', { 'Extension.value[x]': { type: [{ code: 'string' }] } });
  const marked = { extension: [{ url: own.url, valueString: 'Oake' }] };
  const needing = (id: string) => ({
    [id]: { min: 1 },
    [`${id}.extension:own`]: { min: 1, ...typed('Extension', 'own') },
    [`${id}.extension:own.value[x]`]: { maxLength: 20 },
  });

  test.each([
    ['family', { family: 'Oake', _family: marked }, { family: 'Oake' }],
    ['given', { given: ['Ada'], _given: [marked] }, { given: ['Ada'] }],
  ])('under the slice: %s', (child, good, bad) => {
    const elements = {
      'Patient.name': by('$this'),
      'Patient.name:s': { min: 1 },
      ...needing(`Patient.name:s.${child}`),
    };
    const definitions = [profile('p', 'Patient', elements), own];
    expect(faults(definitions, { name: [good] })).toEqual([]);
    expect(faults(definitions, { name: [bad] })).toEqual(['slice-required Patient']);
  });

  test('that is the slice', () => {
    const definitions = [
      profile('p', 'Patient', { 'Patient.name.given': by('$this'), ...needing('Patient.name.given:s') }),
      own,
    ];
    expect(faults(definitions, { name: [{ given: ['Mae', 'Ada'], _given: [null, marked] }] })).toEqual([]);
    expect(faults(definitions, { name: [{ given: ['Ada'] }] })).toEqual(['slice-required Patient.name[0]']);
  });
});

describe('a value at the root of a type profile', () => {
  test.each(['patternIdentifier', 'fixedIdentifier'])('on the slice: %s', (kind) => {
    const definitions = [
      profile('p', 'Patient', {
        'Patient.identifier': by('system'),
        'Patient.identifier:a': { min: 1, ...typed('Identifier', 'a') },
      }),
      profile('a', 'Identifier', { Identifier: { [kind]: { system: A } } }),
    ];
    expect(faults(definitions, { identifier: [{ system: B }, { system: A }] })).toEqual([]);
    expect(faults(definitions, { identifier: [{ system: B }] })).toEqual(['slice-required Patient']);
  });

  test('on the way to the discriminator', () => {
    const definitions = [
      profile('p', 'Patient', {
        'Patient.identifier': by('type.coding.code'),
        'Patient.identifier:a': { min: 1 },
        'Patient.identifier:a.type': typed('CodeableConcept', 'kind'),
      }),
      profile('kind', 'CodeableConcept', { CodeableConcept: { patternCodeableConcept: { coding: [{ code: 'a' }] } } }),
    ];
    const of = (code: string) => ({
      identifier: [
        {
          type: {
            coding: [
              { system: 'http://terminology.hl7.org/CodeSystem/v2-0203', code: 'MR' },
              { system: A, code },
            ],
          },
        },
      ],
    });
    expect(faults(definitions, of('a'))).toEqual([]);
    expect(faults(definitions, of('b'))).toEqual(['slice-required Patient']);
  });
});

describe('a type profile that names a part', () => {
  const whole = extension('whole', {
    'Extension.extension:size': {},
    'Extension.extension:size.url': { fixedUri: 'size' },
    'Extension.extension:size.value[x]': { min: 1, type: [{ code: 'integer' }] },
  });
  const element = {
    url: 'http://hl7.org/fhir/StructureDefinition/elementdefinition-profile-element',
    valueString: 'Extension.extension:size',
  };
  const sized = (...parts: object[]) => ({ extension: [{ url: `${TEST_BASE}other`, extension: parts }] });

  describe.each([{}, { 'Extension.extension:s.value[x]': { minValueInteger: 0 } }])('with children %j', (children) => {
    test.each([
      typed('Extension', 'whole#size'),
      typed('Extension', 'whole#Extension.extension:size'),
      { type: [{ code: 'Extension', profile: [whole.url], _profile: [{ extension: [element] }] }] },
    ])('%j', (type) => {
      const definitions = [
        profile('p', 'Patient', { Patient: {} }),
        extension('other', { 'Extension.extension:s': { min: 1, ...type }, ...children }),
        whole,
      ];
      expect(faults(definitions, sized({ url: 'size', valueInteger: 1 }))).toEqual([]);
      expect(faults(definitions, sized({ url: 'size', valueString: 'a' }))).toEqual([
        'type-not-allowed Patient.extension[0].extension[0].value.ofType(string)',
      ]);
    });
  });

  test('of a resource gives a discriminator its value', () => {
    const library = profile('library', 'Patient', {
      'Patient.contact': by('gender'),
      'Patient.contact:mother': {},
      'Patient.contact:mother.gender': { fixedCode: 'female' },
      'Patient.contact:mother.telecom': { min: 1 },
    });
    const elements = {
      'Patient.contact': by('gender'),
      'Patient.contact:m': { min: 1, ...typed('BackboneElement', 'library#Patient.contact:mother') },
    };
    const definitions = [profile('p', 'Patient', elements), library];
    const contact = (gender: string) => ({ contact: [{ gender, name: { text: 'Mae' } }] });
    expect(faults(definitions, contact('female'))).toEqual(['required Patient.contact[0]']);
    expect(faults(definitions, contact('male'))).toEqual(['slice-required Patient']);
  });
});

test('a near miss shows the line of the value that differs', () => {
  const elements = {
    'Patient.identifier': by('$this'),
    'Patient.identifier:a': { min: 1, patternIdentifier: { use: 'usual', system: A } },
  };
  const text = JSON.stringify(
    { resourceType: 'Patient', identifier: [{ value: '1' }, { use: 'usual', system: B }] },
    null,
    1,
  );
  const issue = against([profile('p', 'Patient', elements)], text).issues.find(
    ({ rule }) => rule === 'slice-required',
  )!;
  expect([issue.path, text.split('\n')[issue.line! - 1]!.trim()]).toEqual(['Patient', `"system": "${B}"`]);
});

test.each([
  [{ binding: { strength: 'required', valueSet: A } }, A],
  [typed('CodeableConcept', B), B],
])('a slice that cannot be told says what to load: %j', (rules, missing) => {
  const elements = { 'Patient.identifier': by('type'), 'Patient.identifier:a': {}, 'Patient.identifier:a.type': rules };
  const input = {
    resourceType: 'Patient',
    identifier: [{ type: { coding: [{ system: 'urn:oid:2.999.1', code: 'a' }] } }],
  };
  const { issues } = against([profile('p', 'Patient', elements)], input);
  expect(issues.find(({ rule }) => rule === 'not-checked-slice')).toMatchObject({
    path: 'Patient.identifier[0]',
    message: expect.stringContaining(`Load ${missing}.`),
  });
});
