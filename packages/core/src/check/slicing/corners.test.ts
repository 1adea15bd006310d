import { describe, expect, test } from 'vitest';
import { against, found, profile, TEST_BASE } from '../../testing/validate.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const [A, B] = ['https://realms.test/a', 'https://realms.test/b'];

const by = (type: string, path: string, rules = 'open') => ({ slicing: { discriminator: [{ type, path }], rules } });
const typed = (code: string, name?: string) => ({ type: [{ code, ...(name && { profile: [TEST_BASE + name] }) }] });
const pointing = (name: string) => ({ type: [{ code: 'Reference', targetProfile: [TEST_BASE + name] }] });
const from = (name: string) => ({ baseDefinition: TEST_BASE + name });
const concept = (code: string) => ({ coding: [{ system: A, code }] });
const patient = (rest: object) => ({ resourceType: 'Patient', ...rest });
const observation = (rest: object) => ({ resourceType: 'Observation', status: 'final', code: { text: 'x' }, ...rest });
const parameters = (...parameter: object[]) => ({ resourceType: 'Parameters', parameter });
const collection = (...resources: object[]) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: resources.map((resource, index) => ({ fullUrl: `${A}/${index}`, resource })),
});
const note = profile(
  'note',
  'Extension',
  {
    'Extension.url': { fixedUri: `${TEST_BASE}note` },
    'Extension.value[x]': { type: [{ code: 'string' }, { code: 'code' }] },
  },
  { context: [{ type: 'element', expression: 'Element' }] },
);
const noted = (valueString: string) => ({ extension: [{ url: note.url, valueString }] });
const active = profile('active', 'Patient', { 'Patient.active': { min: 1, fixedBoolean: true } });

/** The definitions, of which the first is asked for; a valid resource; then invalid ones, each with its errors. */
const CORNERS: Record<string, [any[], object, ...[object, ...string[]][]]> = {
  'slices by position': [
    [
      profile('p', 'Patient', {
        'Patient.name': by('position', '$this', 'closed'),
        'Patient.name:first': { min: 1, max: '1' },
        'Patient.name:first.family': { min: 1 },
        'Patient.name:rest': { max: '2' },
        'Patient.name:rest.text': { min: 1 },
      }),
    ],
    patient({ name: [{ family: 'a' }, { text: 'b' }, { text: 'c' }] }),
    [patient({ name: [{ text: 'b' }, { family: 'a' }] }), 'required Patient.name[0]', 'required Patient.name[1]'],
    [patient({ name: [{ family: 'a' }, { text: 'b' }, { text: 'c' }, { text: 'd' }] }), 'slice-closed Patient.name[3]'],
  ],
  'an item that holds a fixed concept and more is in the slice, and wrong': [
    [
      profile('p', 'Observation', {
        'Observation.category': by('value', '$this'),
        'Observation.category:a': { fixedCodeableConcept: concept('a') },
      }),
    ],
    observation({ category: [concept('a'), concept('b')] }),
    [observation({ category: [{ ...concept('a'), text: 'A' }] }), 'fixed-value Observation.category[0]'],
  ],
  'a slice by type that forbids the element': [
    [
      profile('p', 'Observation', {
        'Observation.component': by('type', 'value', 'closed'),
        'Observation.component:text': {},
        'Observation.component:text.value[x]': typed('string'),
        'Observation.component:none': { max: '1' },
        'Observation.component:none.value[x]': { max: '0' },
      }),
    ],
    observation({ component: [{ code: concept('a'), valueString: 'a' }, { code: concept('b') }] }),
    [observation({ component: [{ code: concept('a'), valueBoolean: true }] }), 'slice-closed Observation.component[0]'],
  ],
  'a required extension on a primitive': [
    [profile('p', 'Patient', { 'Patient.birthDate.extension:note': { min: 1, ...typed('Extension', 'note') } }), note],
    patient({ birthDate: '2000', _birthDate: noted('a') }),
    [patient({ birthDate: '2000' }), 'slice-required Patient.birthDate'],
  ],
  'primitives sliced by the value of their extension': [
    [
      profile('p', 'Patient', {
        'Patient.name.given': by('value', `extension('${note.url}').value`),
        'Patient.name.given:call': { min: 1, max: '1' },
        'Patient.name.given:call.extension:note': { min: 1, ...typed('Extension', 'note') },
        'Patient.name.given:call.extension:note.valueString': { fixedString: 'call' },
      }),
      note,
    ],
    patient({ name: [{ given: ['a', 'b'], _given: [null, noted('call')] }] }),
    [patient({ name: [{ given: ['a'], _given: [noted('other')] }] }), 'slice-required Patient.name[0]'],
  ],
  'a primitive sliced by its own value': [
    [
      profile('p', 'Patient', {
        'Patient.name.given': by('value', 'value'),
        'Patient.name.given:a': { min: 1, fixedString: 'a' },
      }),
    ],
    patient({ name: [{ given: ['b', 'a'] }] }),
    [patient({ name: [{ given: ['b'] }] }), 'slice-required Patient.name[0]'],
  ],
  'one extension in two slices, told apart by value': [
    [
      profile('p', 'Patient', {
        'Patient.extension': {
          slicing: { discriminator: ['url', 'value'].map((path) => ({ type: 'value', path })), rules: 'open' },
        },
        'Patient.extension:a': { min: 1, ...typed('Extension', 'note') },
        'Patient.extension:a.value[x]': { ...typed('string'), fixedString: 'a' },
        'Patient.extension:b': { max: '0', ...typed('Extension', 'note') },
        'Patient.extension:b.value[x]': { ...typed('string'), fixedString: 'b' },
      }),
      note,
    ],
    patient(noted('a')),
    [patient(noted('b')), 'slice-required Patient', 'slice-too-many Patient'],
  ],
  'a derived profile reslices, by a discriminator of its own': [
    [
      profile(
        'p',
        'Patient',
        {
          'Patient.identifier:a': by('value', 'use'),
          'Patient.identifier:a/official': { min: 1 },
          'Patient.identifier:a/official.use': { fixedCode: 'official' },
          'Patient.identifier:a/official.value': { min: 1 },
        },
        from('base'),
      ),
      profile('base', 'Patient', {
        'Patient.identifier': by('value', 'system'),
        'Patient.identifier:a': {},
        'Patient.identifier:a.system': { fixedUri: A },
      }),
    ],
    patient({ identifier: [{ system: A }, { system: A, use: 'official', value: '1' }] }),
    [patient({ identifier: [{ system: B, use: 'official' }, { system: A }] }), 'slice-required Patient'],
    [patient({ identifier: [{ system: A, use: 'official' }] }), 'required Patient.identifier[0]'],
  ],
  'what a derived profile says of a sliced element holds for inherited slices': [
    [
      profile('p', 'Patient', { 'Patient.identifier.value': { min: 1 } }, from('base')),
      profile('base', 'Patient', {
        'Patient.identifier': by('pattern', '$this'),
        'Patient.identifier:a': { patternIdentifier: { system: A } },
      }),
    ],
    patient({ identifier: [{ system: A, value: '1' }] }),
    [patient({ identifier: [{ system: A }] }), 'required Patient.identifier[0]'],
  ],
  'a discriminator whose value is in the profile of a type': [
    [
      profile('p', 'Patient', {
        'Patient.identifier': by('value', 'system', 'closed'),
        'Patient.identifier:a': typed('Identifier', 'id'),
      }),
      profile('id', 'Identifier', { 'Identifier.system': { fixedUri: A }, 'Identifier.value': { min: 1 } }),
    ],
    patient({ identifier: [{ system: A, value: '1' }] }),
    [
      patient({ identifier: [{ system: A }, { system: B }] }),
      'required Patient.identifier[0]',
      'slice-closed Patient.identifier[1]',
    ],
  ],
  'a discriminator through a choice, whose value is in a pattern above it': [
    [
      profile('p', 'Parameters', {
        'Parameters.parameter': by('value', 'value.ofType(Coding).code', 'closed'),
        'Parameters.parameter:a': {},
        'Parameters.parameter:a.value[x]': { ...typed('Coding'), patternCoding: { system: A, code: 'a' } },
      }),
    ],
    parameters({ name: 'x', valueCoding: { system: A, code: 'a' } }),
    [parameters({ name: 'x', valueCoding: { system: A, code: 'b' } }), 'slice-closed Parameters.parameter[0]'],
  ],
  'the parts of a parameter are sliced apart from the parameters': [
    [
      profile('p', 'Parameters', {
        'Parameters.parameter': by('value', 'name', 'closed'),
        'Parameters.parameter:a': { min: 1 },
        'Parameters.parameter:a.name': { fixedString: 'a' },
        'Parameters.parameter:a.part': by('value', 'name'),
        'Parameters.parameter:a.part:b': { min: 1 },
        'Parameters.parameter:a.part:b.name': { fixedString: 'b' },
        'Parameters.parameter:a.part:b.resource': typed('Patient', 'active'),
      }),
      active,
    ],
    parameters({
      name: 'a',
      part: [
        { name: 'c', valueString: 'x' },
        { name: 'b', resource: patient({ active: true }) },
      ],
    }),
    [
      parameters({ name: 'a', part: [{ name: 'b', resource: patient({}) }] }),
      'required Parameters.parameter[0].part[0].resource',
    ],
  ],
  'entries sliced by a value in their resource’s profile': [
    [
      profile('p', 'Bundle', {
        'Bundle.entry': by('value', 'resource.active'),
        'Bundle.entry:a': { min: 1 },
        'Bundle.entry:a.resource': typed('Resource', 'active'),
      }),
      active,
    ],
    collection(observation({}), patient({ active: true })),
    [collection(patient({ active: false })), 'slice-required Bundle'],
  ],
  'a profile reaches into an entry’s resource': [
    [
      profile('p', 'Bundle', {
        'Bundle.entry': by('type', 'resource'),
        'Bundle.entry:a': {},
        'Bundle.entry:a.resource': typed('Patient'),
        'Bundle.entry:a.resource.gender': { min: 1 },
      }),
    ],
    collection(observation({}), patient({ gender: 'other' })),
    [collection(patient({})), 'required Bundle.entry[0].resource'],
  ],
  'contained resources sliced by profile': [
    [
      profile('p', 'Observation', {
        'Observation.contained': by('profile', '$this'),
        'Observation.contained:a': { max: '0', ...typed('Patient', 'active') },
      }),
      active,
    ],
    observation({ contained: [patient({ id: 'a' })], subject: { reference: '#a' } }),
    [
      observation({ contained: [patient({ id: 'a', active: true })], subject: { reference: '#a' } }),
      'slice-too-many Observation',
    ],
  ],
  'references sliced by a value in their target': [
    [
      profile('p', 'Observation', {
        'Observation.performer': by('value', '$this.resolve().active', 'closed'),
        'Observation.performer:a': pointing('active'),
      }),
      active,
    ],
    observation({ contained: [patient({ id: 'a', active: true })], performer: [{ reference: '#a' }] }),
    [
      observation({ contained: [patient({ id: 'a' })], performer: [{ reference: '#a' }] }),
      'slice-closed Observation.performer[0]',
    ],
  ],
  'a slice by the existence of an extension': [
    [
      profile('p', 'Patient', {
        'Patient.name': by('exists', `extension('${note.url}')`),
        'Patient.name:noted': {},
        'Patient.name:noted.extension:note': { min: 1, ...typed('Extension', 'note') },
        'Patient.name:plain': { max: '1' },
        'Patient.name:plain.extension:note': { max: '0', ...typed('Extension', 'note') },
      }),
      note,
    ],
    patient({ name: [{ text: 'a' }, noted('a'), noted('b')] }),
    [patient({ name: [{ text: 'a' }, { text: 'b' }] }), 'slice-too-many Patient'],
  ],
  'a slice by existence whose required descendant is deeper than its path': [
    [
      profile('p', 'Patient', {
        'Patient.contact': by('exists', 'name.family', 'closed'),
        'Patient.contact:named': {},
        'Patient.contact:named.name.family': { min: 1 },
        'Patient.contact:nameless': {},
        'Patient.contact:nameless.name': { max: '0' },
      }),
    ],
    patient({ contact: [{ name: { family: 'a' } }, { address: { text: 'a' } }] }),
    [patient({ contact: [{ name: { text: 'a' } }] }), 'prohibited Patient.contact[0]'],
  ],
  'a renamed choice is narrowed again by a derived profile': [
    [
      profile('p', 'Observation', { 'Observation.value[x]:valueQuantity.unit': { min: 1 } }, from('base')),
      profile('base', 'Observation', { 'Observation.valueQuantity.value': { min: 1 } }),
    ],
    observation({ valueQuantity: { value: 1, unit: 'a' } }),
    [
      observation({ valueQuantity: { comparator: '<' } }),
      'required Observation.value.ofType(Quantity)',
      'required Observation.value.ofType(Quantity)',
    ],
  ],
  'a closed slicing of a choice rules out the other types': [
    [
      profile('p', 'Observation', {
        'Observation.value[x]': by('type', '$this', 'closed'),
        'Observation.value[x]:valueString': typed('string'),
      }),
    ],
    observation({ valueString: 'a' }),
    [observation({ valueBoolean: true }), 'slice-closed Observation.value.ofType(boolean)'],
  ],
  'an extension on a choice of several types': [
    [
      profile('p', 'Observation', { 'Observation.value[x].extension:note': { min: 1, ...typed('Extension', 'note') } }),
      note,
    ],
    observation({ valueString: 'a', _valueString: noted('a') }),
    [observation({ valueQuantity: { value: 1 } }), 'slice-required Observation.value.ofType(Quantity)'],
  ],
  'a profile of a primitive type': [
    [
      profile('p', 'Patient', { 'Patient.name.family': typed('string', 'short') }),
      profile('short', 'string', { 'string.value': { maxLength: 2 } }),
    ],
    patient({ name: [{ family: 'ab' }] }),
    [patient({ name: [{ family: 'abc' }] }), 'max-length Patient.name[0].family'],
  ],
  'a primitive whose value is required, or forbidden': [
    [profile('p', 'Patient', { 'Patient.gender.value': { max: '0' }, 'Patient.birthDate.value': { min: 1 } }), note],
    patient({ birthDate: '2000' }),
    [patient({ _birthDate: noted('a') }), 'value-required Patient.birthDate'],
    [patient({ gender: 'other' }), 'prohibited Patient.gender'],
  ],
  'a profile narrows a part of an extension': [
    [
      profile('p', 'Patient', {
        'Patient.extension:n': { type: [{ code: 'Extension', profile: [`${CORE}patient-nationality`] }] },
        'Patient.extension:n.extension:period': { min: 1 },
        'Patient.extension:n.extension:period.value[x].start': { min: 1 },
      }),
    ],
    patient({
      extension: [
        { url: `${CORE}patient-nationality`, extension: [{ url: 'period', valuePeriod: { start: '2000' } }] },
      ],
    }),
    [
      patient({
        extension: [
          { url: `${CORE}patient-nationality`, extension: [{ url: 'code', valueCodeableConcept: { text: 'a' } }] },
        ],
      }),
      'slice-required Patient.extension[0]',
    ],
  ],
  'an extension derived from another keeps its URL': [
    [
      profile('p', 'Patient', { 'Patient.extension:a': { min: 1, ...typed('Extension', 'coded') } }),
      profile(
        'coded',
        'Extension',
        { 'Extension.value[x]': typed('code') },
        { ...from('note'), context: note.context },
      ),
      note,
    ],
    patient({ extension: [{ url: note.url, valueCode: 'a' }] }),
    [patient(noted('a')), 'type-not-allowed Patient.extension[0].value.ofType(string)'],
  ],
  'nested items are constrained level by level': [
    [
      profile('p', 'Questionnaire', {
        'Questionnaire.item.prefix': { min: 1 },
        'Questionnaire.item.item.text': { min: 1 },
      }),
    ],
    {
      resourceType: 'Questionnaire',
      status: 'draft',
      item: [{ linkId: 'a', prefix: '1', type: 'group', item: [{ linkId: 'b', type: 'string', text: 'b' }] }],
    },
    [
      {
        resourceType: 'Questionnaire',
        status: 'draft',
        item: [{ linkId: 'a', prefix: '1', type: 'group', item: [{ linkId: 'b', type: 'string' }] }],
      },
      'required Questionnaire.item[0].item[0]',
    ],
  ],
  'a binding to a value set that the profile contains': [
    [
      profile(
        'p',
        'Patient',
        { 'Patient.maritalStatus': { binding: { strength: 'required', valueSet: '#v' } } },
        {
          contained: [
            {
              resourceType: 'ValueSet',
              id: 'v',
              status: 'active',
              compose: { include: [{ system: A, concept: [{ code: 'a' }] }] },
            },
          ],
        },
      ),
    ],
    patient({ maritalStatus: concept('a') }),
    [patient({ maritalStatus: concept('b') }), 'binding-required Patient.maritalStatus'],
  ],
  'a target profile that the profile contains': [
    [
      profile(
        'p',
        'Observation',
        { 'Observation.subject': { type: [{ code: 'Reference', targetProfile: ['#t'] }] } },
        { contained: [{ ...active, id: 't' }] },
      ),
    ],
    observation({ contained: [patient({ id: 'a', active: true })], subject: { reference: '#a' } }),
    [
      observation({ contained: [patient({ id: 'a' })], subject: { reference: '#a' } }),
      'reference-profile Observation.subject',
    ],
  ],
  'a type is listed twice, with a target each': [
    [
      profile('p', 'Observation', {
        'Observation.subject': {
          type: ['Group', 'Patient'].map((type) => ({ code: 'Reference', targetProfile: [CORE + type] })),
        },
      }),
    ],
    observation({ contained: [patient({ id: 'a' })], subject: { reference: '#a' } }),
  ],
  'a slice of codings inside a slice gives the outer one its value': [
    [
      profile('p', 'Observation', {
        'Observation.component': by('value', 'code.coding.code', 'closed'),
        'Observation.component:a': {},
        'Observation.component:a.code.coding': by('value', 'code'),
        'Observation.component:a.code.coding:a': { min: 1 },
        'Observation.component:a.code.coding:a.code': { fixedCode: 'a' },
      }),
    ],
    observation({ component: [{ code: concept('a') }] }),
    [observation({ component: [{ code: concept('b') }] }), 'slice-closed Observation.component[0]'],
  ],
  'a slice whose value is stated in one of several profiles': [
    [
      profile('p', 'Patient', {
        'Patient.identifier': by('value', 'system', 'closed'),
        'Patient.identifier:a': { type: [{ code: 'Identifier', profile: [`${TEST_BASE}a`, `${TEST_BASE}b`] }] },
      }),
      profile('a', 'Identifier', { 'Identifier.system': { fixedUri: A } }),
      profile('b', 'Identifier', { 'Identifier.system': { fixedUri: B } }),
    ],
    patient({ identifier: [{ system: A }, { system: B }] }),
    [patient({ identifier: [{ system: `${A}a` }] }), 'slice-closed Patient.identifier[0]'],
  ],
  'a slice whose value is stated in one of several targets': [
    [
      profile('p', 'Observation', {
        'Observation.performer': by('value', 'resolve().gender', 'closed'),
        'Observation.performer:a': { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}a`, `${TEST_BASE}b`] }] },
      }),
      profile('a', 'Patient', { 'Patient.gender': { fixedCode: 'male' } }),
      profile('b', 'Patient', { 'Patient.gender': { fixedCode: 'female' } }),
    ],
    observation({ contained: [patient({ id: 'a', gender: 'female' })], performer: [{ reference: '#a' }] }),
    [
      observation({ contained: [patient({ id: 'a', gender: 'other' })], performer: [{ reference: '#a' }] }),
      'slice-closed Observation.performer[0]',
    ],
  ],
  'a slice told by a pattern, where the base binds the other discriminator': [
    [
      profile('p', 'Patient', {
        'Patient.telecom': {
          slicing: { discriminator: ['system', 'use'].map((path) => ({ type: 'value', path })), rules: 'open' },
        },
        'Patient.telecom:phone': { min: 1 },
        'Patient.telecom:phone.system': { fixedCode: 'phone' },
        'Patient.telecom:phone.use': { min: 1 },
      }),
    ],
    patient({ telecom: [{ system: 'phone', use: 'home' }] }),
    [patient({ telecom: [{ system: 'phone' }] }), 'slice-required Patient'],
  ],
  'a pattern on a root': [
    [
      profile('p', 'Patient', { 'Patient.identifier': typed('Identifier', 'id') }),
      profile('id', 'Identifier', { Identifier: { patternIdentifier: { system: A } } }),
    ],
    patient({ identifier: [{ system: A }] }),
    [patient({ identifier: [{ system: B }] }), 'pattern-value Patient.identifier[0].system'],
  ],
  'both a fixed value and an inherited pattern hold': [
    [
      profile('p', 'Observation', { 'Observation.code': { patternCodeableConcept: concept('a') } }, from('base')),
      profile('base', 'Observation', { 'Observation.code.text': { min: 1 } }),
    ],
    observation({ code: { ...concept('a'), text: 'a' } }),
    [observation({ code: concept('a') }), 'required Observation.code'],
  ],
  'a pattern on a choice speaks of its type too': [
    [profile('p', 'Observation', { 'Observation.value[x]': { patternCodeableConcept: concept('a') } })],
    observation({ valueCodeableConcept: concept('a') }),
    [observation({ valueString: 'a' }), 'pattern-value Observation.value.ofType(string)'],
  ],
  'a profile for a document’s first resource, asked of the Bundle': [
    [active],
    collection(patient({ active: true })),
    [collection(patient({})), 'required Bundle.entry[0].resource'],
    [collection(observation({})), 'profile-type Bundle'],
  ],
};

describe.each(Object.entries(CORNERS))('%s', (_, [definitions, valid, ...invalid]) => {
  test('valid', () => {
    const result = against(definitions, valid);
    expect(found(result)).toEqual([]);
    expect(found(result, 'warning').filter((issue) => issue.startsWith('not-checked'))).toEqual([]);
  });

  test.each(invalid)('invalid %#', (resource, ...errors) => {
    expect(found(against(definitions, resource))).toEqual(errors);
  });
});
