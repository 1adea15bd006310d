import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { found, profile, TEST_BASE, validate } from '../../testing/validate.js';
import { withSnapshot } from '../../validator/add-snapshot.js';

const FIRST = 'StructureDefinition.differential.element[0]';
const core = (name: string) => CORE_STRUCTURES + name;
const sliced = (path: string, rules = 'open') => ({ slicing: { discriminator: [{ type: 'value', path }], rules } });
const constraint = (key: string, expression: string) => ({
  constraint: [{ key, severity: 'error', human: 'Holds', expression }],
});

function findings(definition: any, definitions?: any[], severity = 'error') {
  return found(validate(definition, { definitions }), severity).filter((line) =>
    /^(not-checked-)?definition/.test(line),
  );
}

describe('an element of a differential', () => {
  it.each<[string, any, string, string]>([
    ['Observation.colour', {}, 'path', ''],
    ['Observation.valueAddress', {}, 'path', ''],
    ['Patient.active', {}, 'path', ''],
    ['Observation.status', { min: 0 }, 'cardinality', ''],
    ['Observation.subject', { max: '*' }, 'cardinality', ''],
    ['Observation.code', { type: [{ code: 'string' }] }, 'type', ''],
    ['Observation.subject', { type: [{ code: 'Reference', targetProfile: [core('Account')] }] }, 'type', ''],
    [
      'Observation.value[x]',
      { type: [{ code: 'Quantity', profile: [core('Age')] }] },
      'profile',
      '.type[0].profile[0]',
    ],
    [
      'Observation.modifierExtension:a',
      { type: [{ code: 'Extension', profile: [core('observation-delta')] }] },
      'profile',
      '.type[0].profile[0]',
    ],
    [
      'Observation.issued',
      { type: [{ code: 'instant' }], binding: { strength: 'example', valueSet: 'urn:vs' } },
      'property',
      '',
    ],
    ['Observation.code', { type: [{ code: 'CodeableConcept' }], maxLength: 3 }, 'property', ''],
    ['Observation.issued', { meaningWhenMissing: 'Never' }, 'property', ''],
    ['Observation.status', { binding: { strength: 'preferred' } }, 'binding', ''],
    [
      'Observation.status',
      { binding: { strength: 'required', valueSet: 'http://hl7.org/fhir/ValueSet/name-use' } },
      'binding',
      '',
    ],
    [
      'Observation.code',
      { binding: { strength: 'required', valueSet: 'http://hl7.org/fhir/name-use' } },
      'binding',
      '.binding',
    ],
    ['Observation.status', { fixedString: 'final' }, 'value', '.fixed.ofType(string)'],
    ['Observation.code', sliced('text'), 'slicing', '.slicing'],
    ['Observation', sliced('status'), 'slicing', ''],
    [
      'Observation.identifier',
      { ...sliced('colour'), type: [{ code: 'Identifier' }] },
      'discriminator',
      '.slicing.discriminator[0]',
    ],
    ['Observation', constraint('obs-6', 'true'), 'invariant', '.constraint[0]'],
  ])('%s with %j breaks definition-%s', (id, rules, rule, place) => {
    expect(findings(profile('P', 'Observation', { [id]: rules }))).toEqual([`definition-${rule} ${FIRST}${place}`]);
  });

  it('may narrow in every way', () => {
    const definition = profile('P', 'Observation', {
      Observation: constraint('own-1', 'value.exists()'),
      'Observation.contained': { type: [{ code: 'Patient' }] },
      'Observation.identifier': { min: 1, max: '2', ...sliced('system') },
      'Observation.identifier:a': { min: 0 },
      'Observation.status': { fixedCode: 'final' },
      'Observation.valueQuantity': { type: [{ code: 'Quantity', profile: [core('SimpleQuantity')] }] },
      'Observation.hasMember': { type: [{ code: 'Reference', targetProfile: [core('bp')] }] },
    });
    expect([...findings(definition), ...findings(definition, [], 'warning')]).toEqual([]);
  });

  it("keeps its base's order", () => {
    expect(findings(profile('P', 'Patient', { 'Patient.gender': {}, 'Patient.name': {} }))).toEqual([
      'definition-path StructureDefinition.differential.element[1]',
    ]);
  });

  it('has an invariant that is wrong, which is an error once there is a snapshot', () => {
    for (const expression of ['name.exists(', 'colour.exists()']) {
      const definition = profile('P', 'Patient', { Patient: constraint('own-1', expression) });
      expect(findings(definition, [], 'warning')).toEqual([`definition-invariant ${FIRST}.constraint[0]`]);
      expect(findings(withSnapshot(definition, r4.definitions))).toEqual([
        expect.stringContaining('definition-invariant StructureDefinition.snapshot.element[0].constraint'),
      ]);
    }
  });
});

describe('a profile of a profile', () => {
  const parent = profile('Parent', 'Patient', {
    'Patient.identifier': sliced('system', 'closed'),
    'Patient.identifier:a': {},
    'Patient.active': { fixedBoolean: true, mustSupport: true },
  });

  it.each<[string, any, string[]]>([
    ['Patient.identifier:a', { min: 1 }, []],
    ['Patient.identifier:b', {}, [`definition-slicing ${FIRST}`]],
    ['Patient.identifier', sliced('system'), [`definition-slicing ${FIRST}`]],
    ['Patient.identifier', sliced('use', 'closed'), [`definition-slicing ${FIRST}`]],
    ['Patient.active', { fixedBoolean: false }, [`definition-value ${FIRST}.fixed.ofType(boolean)`]],
    ['Patient.active', { mustSupport: false }, [`definition-property ${FIRST}`]],
  ])('with %s %j', (id, rules, expected) => {
    expect(findings(profile('P', 'Patient', { [id]: rules }, { baseDefinition: parent.url }), [parent])).toEqual(
      expected,
    );
  });

  it('is not checked without its base', () => {
    const orphan = profile('P', 'Patient', { 'Patient.colour': {} }, { baseDefinition: parent.url });
    expect(findings(orphan)).toEqual([]);
    expect(findings(orphan, [], 'warning')).toEqual(['not-checked-definition StructureDefinition']);
  });
});

describe('a definition', () => {
  it.each([
    { kind: 'complex-type' },
    { derivation: undefined },
    { derivation: 'specialization' },
    { baseDefinition: `${TEST_BASE}P` },
  ])('does not fit its base with %j', (header) => {
    expect(findings(profile('P', 'Patient', { Patient: {} }, header))).toEqual(['definition-base StructureDefinition']);
  });

  it.each([
    ['Visit', ['definition-base StructureDefinition.type']],
    [TEST_BASE + 'Visit', []],
  ])('of a logical model names its type by URL: %s', (type, expected) => {
    const header = { kind: 'logical', type, derivation: 'specialization' };
    const model = profile('Visit', 'Element', { Visit: { short: 'A visit', definition: 'A visit' } }, header);
    expect(findings(model)).toEqual(expected);
  });

  it('of an extension fixes its own URL, and has a context that exists', () => {
    const extension = (fixedUri: string | undefined, expression: string) =>
      findings(
        profile('E', 'Extension', { 'Extension.url': { fixedUri } }, { context: [{ type: 'element', expression }] }),
      );
    expect(extension(`${TEST_BASE}E`, 'Patient.name.given')).toEqual([]);
    expect(extension(undefined, 'Patient')).toEqual(['definition-extension StructureDefinition']);
    expect(extension('urn:other', 'Patient')).toEqual(['definition-extension StructureDefinition']);
    expect(extension(`${TEST_BASE}E`, 'Patient.colour')).toEqual([
      'definition-extension StructureDefinition.context[0]',
    ]);
  });

  it('of obligations changes nothing else, and is the only kind to inherit them from', () => {
    const flagged = { extension: [{ url: core('obligation-profile'), valueBoolean: true }] };
    expect(
      findings(profile('O', 'Patient', { 'Patient.active': { mustSupport: true, fixedBoolean: true } }, flagged)),
    ).toEqual([`definition-obligation ${FIRST}.fixed.ofType(boolean)`]);
    const extension = ['O', 'Plain'].map((name) => ({
      url: core('inherit-obligations'),
      valueCanonical: TEST_BASE + name,
    }));
    const loaded = [profile('O', 'Patient', {}, flagged), profile('Plain', 'Patient', {})];
    expect(findings(profile('P', 'Patient', { Patient: {} }, { extension }), loaded)).toEqual([
      'definition-obligation StructureDefinition.extension[1]',
    ]);
  });
});

describe('a loaded profile with an element that its base lacks', () => {
  const definitions = [profile('P', 'Patient', { 'Patient.gender': { min: 1 }, 'Patient.colour': { min: 1 } })];

  it('applies without it, and says so', () => {
    const result = validate({ resourceType: 'Patient', meta: { profile: [`${TEST_BASE}P`] } }, { definitions });
    expect(found(result)).toEqual(['required Patient']);
    expect(found(result, 'warning')).toEqual(['not-checked-definition Patient']);
  });

  it('is refused when it is asked for', () => {
    expect(() => validate({ resourceType: 'Patient' }, { definitions, profiles: ['P'] })).toThrow(
      'is broken at Patient.colour',
    );
  });
});

describe('a claim to comply with another profile', () => {
  const extension = [{ url: core('structuredefinition-compliesWithProfile'), valueCanonical: `${TEST_BASE}Other` }];

  it.each<[string, any, any]>([
    ['Patient.name', { min: 1 }, { min: 2 }],
    ['Patient.name.given', { max: '2' }, { max: '1' }],
    ['Patient.gender', { patternCode: 'other' }, { fixedCode: 'other' }],
    ['Patient.name', constraint('a-1', 'family.exists()'), constraint('b-1', 'family.exists()')],
    [
      'Patient.identifier',
      { patternIdentifier: { use: 'usual' } },
      { patternIdentifier: { use: 'usual', value: 'a' } },
    ],
    ['Patient.deceased[x]', { type: [{ code: 'boolean' }] }, { max: '0' }],
    ['Patient.maritalStatus', { binding: { strength: 'required' } }, { binding: { strength: 'required' } }],
    ['Patient.extension:a', { min: 1 }, { min: 1 }],
  ])('needs its rule for %s, %j', (id, required, stated) => {
    const check = (elements: any) =>
      findings(profile('P', 'Patient', elements, { extension }), [profile('Other', 'Patient', { [id]: required })]);
    expect(check({ [id]: stated })).toEqual([]);
    expect(new Set(check({ Patient: {} }))).toEqual(new Set(['definition-compliance StructureDefinition']));
  });

  const lacks = (own: any, other: any, severity = 'error') =>
    validate(profile('P', 'Patient', own, { extension }), { definitions: [profile('Other', 'Patient', other)] })
      .issues.filter((issue) => issue.rule === 'definition-compliance' && issue.severity === severity)
      .map(({ message }) => /, (.*?)(?:, though|\. Add)/.exec(message)?.[1]);
  const slice = (name: string, system: string, rules: any = {}) => ({
    [`Patient.identifier:${name}`]: rules,
    [`Patient.identifier:${name}.system`]: { fixedUri: system },
  });

  it('needs its slices, which it may name otherwise', () => {
    const open = { 'Patient.identifier': sliced('system') };
    const closed = { 'Patient.identifier': sliced('system', 'closed') };
    const ward = slice('ward', 'urn:ward', { max: '1' });
    const other = { ...closed, ...ward };
    expect(lacks({ ...closed, ...slice('a', 'urn:ward', { max: '1' }) }, other)).toEqual([]);
    expect(lacks({ ...closed, ...slice('a', 'urn:ward') }, other)).toEqual(['Patient.identifier:a needs max = 1']);
    expect(lacks({ ...open, ...ward }, other)).toEqual(['Patient.identifier needs slicing.rules = closed']);
    expect(lacks({ ...closed, ...slice('ward', 'urn:bed') }, other)).toEqual([
      'Patient.identifier needs Patient.identifier:ward',
      'Patient.identifier:ward needs max = 0',
    ]);
  });

  it('needs a value set within its own', () => {
    const bound = (name: string) => ({
      'Patient.maritalStatus': { binding: { strength: 'required', valueSet: `http://hl7.org/fhir/ValueSet/${name}` } },
    });
    expect(lacks(bound('name-use'), bound('name-use'))).toEqual([]);
    expect(lacks(bound('address-use'), bound('name-use'))).toEqual([expect.stringContaining('needs binding.valueSet')]);
  });

  it("only warns of what HL7's validator lets pass", () => {
    const other = { 'Patient.name.text': { maxLength: 9 } };
    expect(lacks({ 'Patient.name.text': { maxLength: 10 } }, other)).toEqual(['Patient.name.text needs maxLength = 9']);
    expect(lacks({ Patient: {} }, other)).toEqual([]);
    expect(lacks({ Patient: {} }, other, 'warning')).toEqual(['Patient.name.text needs maxLength = 9']);
  });

  it('needs the same type, and that profile loaded', () => {
    const claimant = profile('P', 'Patient', { Patient: {} }, { extension });
    expect(findings(claimant, [profile('Other', 'Group', { Group: {} })])).toEqual([
      'definition-compliance StructureDefinition',
    ]);
    expect(findings(claimant, [], 'warning')).toEqual(['not-checked-definition StructureDefinition']);
  });
});

it('an element of a snapshot has a type', () => {
  const snapshot = { element: ['Patient', 'Patient.active'].map((id) => ({ id, path: id })) };
  expect(findings({ ...profile('P', 'Patient', { Patient: {} }), snapshot })).toEqual([
    'definition-type StructureDefinition.snapshot.element[1]',
  ]);
});

it('a content reference may lead into the profile itself', () => {
  const extension = [{ url: core('contentReferenceProfile'), valueUri: `${TEST_BASE}P#Parameters.parameter` }];
  const elements = { 'Parameters.parameter.name': { maxLength: 1 }, 'Parameters.parameter.part': { extension } };
  const input = { resourceType: 'Parameters', parameter: [{ name: 'a', part: [{ name: 'bc', valueCode: 'd' }] }] };
  const result = validate(input, { definitions: [profile('P', 'Parameters', elements)], profiles: [`${TEST_BASE}P`] });
  expect(found(result)).toEqual([expect.stringMatching(/length Parameters.parameter\[0\].part\[0\].name$/)]);
});

it("a custom resource under FHIR's URL is a resource type", () => {
  const header = { url: core('Bed'), type: 'Bed', derivation: 'specialization' };
  const elements = { Bed: {}, 'Bed.made': { min: 1, max: '1', type: [{ code: 'boolean' }] } };
  const definitions = [profile('Bed', 'DomainResource', elements, header)];
  expect(found(validate({ resourceType: 'Bed', made: true }, { definitions }))).toEqual([]);
  expect(found(validate({ resourceType: 'Bed' }, { definitions }))).toEqual(['required Bed']);
});
