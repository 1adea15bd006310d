import { addSnapshot, createValidator, toOperationOutcome } from '@fhir-realms/core';
import { r3 } from '@fhir-realms/fhir-r3';
import { describe, expect, it } from 'vitest';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const issues = (input: any, definitions: any[] = [], profiles: string[] = []) =>
  createValidator({ base: r3, definitions, questionnaire: 'check' }).validate(input, { profiles }).issues;
const errors = (...args: Parameters<typeof issues>) =>
  issues(...args)
    .filter(({ severity }) => severity === 'error')
    .map(({ rule, path }) => `${rule} ${path}`);
const code = { text: 'Pain' };

describe('the forms of STU3', () => {
  it('has its own elements, types and code systems', () => {
    const maritalStatus = (code: string) => ({ coding: [{ system: 'http://hl7.org/fhir/v3/MaritalStatus', code }] });
    expect(errors({ resourceType: 'Patient', animal: { species: code }, maritalStatus: maritalStatus('M') })).toEqual(
      [],
    );
    expect(errors({ resourceType: 'Patient', maritalStatus: maritalStatus('Q') })).toContain(
      'unknown-code Patient.maritalStatus.coding[0].code',
    );
    expect(errors({ resourceType: 'Basic', code, extension: [{ url: 'urn:a', valueMoney: { value: 1 } }] })).toEqual([
      'invariant:mny-1 Basic.extension[0].value.ofType(Money)',
    ]);
  });

  const binding = (binding: any) => ({ differential: { element: [{ binding }] } });
  const period = (period: any) => ({ name: [{ period }] });
  // The resources are incomplete: only the one invariant is looked at.
  it.each<[string, string, object, object]>([
    ['eld-12', 'StructureDefinition', binding({ description: 'Any' }), binding({ valueSetUri: 'ftp://a.test' })],
    [
      'mad-3',
      'MedicationAdministration',
      { reasonCode: [code], notGiven: false },
      { reasonCode: [code], notGiven: true },
    ],
    [
      'nsd-1',
      'NamingSystem',
      { kind: 'root', uniqueId: [{ type: 'oid' }] },
      { kind: 'root', uniqueId: [{ type: 'uuid' }] },
    ],
    [
      'per-1',
      'Patient',
      period({ _start: { extension: [{ url: 'urn:a', valueCode: 'a' }] }, end: '2000' }),
      period({ start: '2001', end: '2000' }),
    ],
    ['ref-1', 'Basic', { subject: { display: 'Ana' } }, { subject: { reference: '#a' } }],
  ])('corrects %s', (key, resourceType, right, wrong) => {
    const rulesOf = (content: object) => issues({ resourceType, ...content }).map(({ rule }) => rule);
    expect(rulesOf(right)).not.toContain(`invariant:${key}`);
    expect(rulesOf(wrong)).toContain(`invariant:${key}`);
  });

  it('requires the date of a document', () => {
    const bundle = { resourceType: 'Bundle', type: 'document' };
    expect(errors(bundle)).toContain('document-date Bundle');
    expect(errors({ ...bundle, meta: { lastUpdated: '2017-01-01T00:00:00Z' } })).not.toContain('document-date Bundle');
  });

  it('finds an entry by its type and id', () => {
    const entry = (resource: any) => ({ fullUrl: `urn:oid:1.2.3.4.${resource.id}`, resource });
    const basic = { resourceType: 'Basic', id: '1', code, author: { reference: 'Group/2' } };
    const group = { resourceType: 'Group', id: '2', type: 'person', actual: true };
    expect(errors({ resourceType: 'Bundle', type: 'collection', entry: [basic, group].map(entry) })).toEqual([
      'reference-type Bundle.entry[0].resource.author',
    ]);
  });

  it('writes an OperationOutcome of its own form', () => {
    const result = createValidator({ base: r3 }).validate({ resourceType: 'Patient', gender: 'M' });
    const outcome = toOperationOutcome(result, r3);
    expect(outcome.issue[0]).toMatchObject({ expression: ['Patient.gender'] });
    expect(errors(outcome)).toEqual([]);
  });
});

describe('a profile of STU3', () => {
  const valueSet = 'https://a.test/methods';
  const terminology = [
    {
      resourceType: 'ValueSet',
      url: valueSet,
      compose: { include: [{ system: 'urn:oid:1.2.3.4.5', concept: [{ code: 'asked' }] }] },
    },
  ];
  const profile = {
    resourceType: 'StructureDefinition',
    url: 'https://a.test/pain',
    name: 'Pain',
    status: 'draft',
    kind: 'resource',
    abstract: false,
    type: 'Observation',
    baseDefinition: `${CORE}Observation`,
    derivation: 'constraint',
    differential: {
      element: [
        {
          path: 'Observation.subject',
          type: ['Patient', 'Group'].map((type) => ({ code: 'Reference', targetProfile: CORE + type })),
        },
        { path: 'Observation.valueQuantity' },
        { path: 'Observation.method', binding: { strength: 'required', valueSetReference: { reference: valueSet } } },
      ].map((element) => ({ id: element.path, ...element })),
    },
  };
  const observation = (rest: any) => ({ resourceType: 'Observation', status: 'final', code, ...rest });
  const withSnapshot = () => JSON.parse(addSnapshot(profile, { base: r3, to: 'json' }).text!);

  it.each([
    ['differential', () => profile],
    ['snapshot', () => ({ ...withSnapshot(), differential: undefined })],
  ])('applies the %s', (_, definition) => {
    const check = (rest: any) => errors(observation(rest), [definition(), ...terminology], [profile.url]);
    const method = (code: string) => ({ method: { coding: [{ system: 'urn:oid:1.2.3.4.5', code }] } });
    expect(check({ ...method('asked'), valueQuantity: { value: 1 }, subject: { reference: 'Group/1' } })).toEqual([]);
    expect(check(method('guessed'))).toContain('binding-required Observation.method');
    expect(check({ valueString: 'a' })).toEqual(['type-not-allowed Observation.value.ofType(string)']);
    expect(check({ subject: { reference: '#a' }, contained: [{ resourceType: 'Location', id: 'a' }] })).toEqual([
      'reference-type Observation.subject',
    ]);
    expect(check({ component: [{ code, referenceRange: [{ id: 'a', age: { low: { value: 1 } } }] }] })).toEqual([
      'invariant:obs-3 Observation.component[0].referenceRange[0]',
    ]);
  });

  it('writes a snapshot that is valid in this release', () => {
    expect(errors(withSnapshot())).toEqual([]);
  });

  it('applies the global profile of a guide', () => {
    const global = [{ type: 'Observation', profile: { reference: profile.url } }];
    const definitions = [profile, { resourceType: 'ImplementationGuide', global }];
    expect(errors(observation({ valueString: 'a' }), definitions)).toEqual([
      'type-not-allowed Observation.value.ofType(string)',
    ]);
  });

  it('keeps an extension to its context', () => {
    const url = 'https://a.test/nickname';
    const definition = {
      resourceType: 'StructureDefinition',
      url,
      type: 'Extension',
      baseDefinition: `${CORE}Extension`,
      contextType: 'datatype',
      context: ['HumanName'],
      differential: { element: [{ path: 'Extension.valueString', min: 1 }] },
    };
    const extension = [{ url, valueString: 'Al' }];
    expect(errors({ resourceType: 'Patient', name: [{ extension }] }, [definition])).toEqual([]);
    expect(errors({ resourceType: 'Patient', extension }, [definition])).toEqual(['extension-context Patient']);
  });
});

it('checks a response against a questionnaire of STU3', () => {
  const questionnaire = {
    resourceType: 'Questionnaire',
    id: 'form',
    url: 'https://a.test/form',
    item: [
      { linkId: 'a', type: 'choice', option: [{ valueString: 'yes' }] },
      { linkId: 'b', type: 'string', required: true, enableWhen: [{ question: 'a', hasAnswer: true }] },
    ],
  };
  const check = (...item: any[]) =>
    errors(
      {
        resourceType: 'QuestionnaireResponse',
        status: 'completed',
        questionnaire: { reference: 'Questionnaire/form' },
        ...(item[0] && { item }),
      },
      [questionnaire],
    );
  const answer = (linkId: string, valueString: string) => ({ linkId, answer: [{ valueString }] });
  expect(check()).toEqual([]);
  expect(check(answer('a', 'yes'), answer('b', 'x'))).toEqual([]);
  expect(check(answer('a', 'yes'))).toEqual(['answer-required QuestionnaireResponse']);
  expect(check(answer('a', 'no'), answer('b', 'x'))).toEqual(['answer-option QuestionnaireResponse.item[0].answer[0]']);
});
