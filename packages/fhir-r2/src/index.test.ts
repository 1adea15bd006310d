import { addSnapshot, createValidator, toOperationOutcome } from '@fhir-realms/core';
import { r2 } from '@fhir-realms/fhir-r2';
import { describe, expect, it } from 'vitest';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const issues = (input: any, definitions: any[] = [], profiles: string[] = []) =>
  createValidator({ base: r2, definitions, questionnaire: 'check' }).validate(input, { profiles }).issues;
const errors = (...args: Parameters<typeof issues>) =>
  issues(...args)
    .filter(({ severity }) => severity === 'error')
    .map(({ rule, path }) => `${rule} ${path}`);
const code = { text: 'Pain' };

describe('the forms of DSTU2', () => {
  it('has its own elements, primitives and code systems', () => {
    const patient = { resourceType: 'Patient', name: [{ family: ['One', 'Two'] }], careProvider: [{ display: 'Ana' }] };
    expect(errors(patient)).toEqual([]);
    expect(errors({ ...patient, gender: 'M' })).toEqual(['binding-required Patient.gender']);
    expect(errors({ ...patient, telecom: [{ rank: 0 }] })).toEqual(['format Patient.telecom[0].rank']);
  });

  it('takes comments in a list, but not in place of a value', () => {
    const patient = (rest: object) => ({ resourceType: 'Patient', ...rest });
    const comment = { fhir_comments: ['a'] };
    expect(errors(patient({ ...comment, active: true, _active: comment }))).toEqual([]);
    expect(errors(patient({ fhir_comments: 'a' }))).toEqual(['array-expected Patient']);
    expect(errors(patient({ _active: comment }))).toEqual(['empty-element Patient.active']);
  });

  it('lets a resource’s id have an extension', () => {
    const _id = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
    expect(errors({ resourceType: 'Patient', _id })).toEqual([]);
  });

  it('needs no fullUrl for an entry without a resource', () => {
    const entry = [{ request: { method: 'DELETE', url: 'Patient/1' } }];
    expect(errors({ resourceType: 'Bundle', type: 'history', entry })).toEqual([]);
  });

  const coded = (code: string) => ({ code: { coding: [{ system: 'urn:a', code }] } });
  const measured = (part: string) => ({ ...coded('a'), valueString: 'x', component: [coded('b'), coded(part)] });
  const repeat = (repeat: any) => ({ when: { schedule: { repeat } } });
  const concepts = (inner: string) => ({ codeSystem: { concept: [{ code: 'a', concept: [{ code: inner }] }] } });
  // The resources are incomplete: only the one invariant is looked at.
  it.each<[string, string, object, object]>([
    ['age-1', 'Condition', { onsetQuantity: { value: 1.5, code: 'a' } }, { onsetQuantity: { value: -1, code: 'a' } }],
    ['app-3', 'Appointment', { status: 'proposed' }, { status: 'booked' }],
    ['grp-1', 'Group', { actual: true, member: [{ id: 'a' }] }, { actual: false, member: [{ id: 'a' }] }],
    ['obs-7', 'Observation', measured('c'), measured('a')],
    [
      'ras-2',
      'RiskAssessment',
      { prediction: [{ probabilityCodeableConcept: code }] },
      { prediction: [{ probabilityDecimal: 101 }] },
    ],
    ['tim-4', 'Order', repeat({ duration: 0 }), repeat({ duration: -1 })],
    ['vsd-8', 'ValueSet', concepts('b'), concepts('a')],
  ])('runs %s as FHIRPath', (key, resourceType, right, wrong) => {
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
    const result = createValidator({ base: r2 }).validate({ resourceType: 'Patient', gender: 'M' });
    const outcome = toOperationOutcome(result, r2);
    expect(outcome.issue[0]).toMatchObject({ location: ['Patient.gender'] });
    expect(errors(outcome)).toEqual([]);
  });
});

describe('a profile of DSTU2', () => {
  const valueSet = 'https://a.test/methods';
  const terminology = [
    {
      resourceType: 'ValueSet',
      url: valueSet,
      codeSystem: { system: 'urn:oid:1.2.3.4.5', concept: [{ code: 'asked' }] },
    },
  ];
  const constraint = { severity: 'error', human: 'Needs a value', xpath: 'exists(f:value)' };
  const extension = [{ url: `${CORE}structuredefinition-expression`, valueString: 'system.exists()' }];
  const profile = {
    resourceType: 'StructureDefinition',
    url: 'https://a.test/pain',
    name: 'Pain',
    status: 'draft',
    kind: 'resource',
    abstract: false,
    constrainedType: 'Observation',
    base: `${CORE}Observation`,
    differential: {
      element: [
        { path: 'Observation' },
        {
          path: 'Observation.identifier',
          constraint: [
            { ...constraint, key: 'a-1' },
            { ...constraint, key: 'a-2', extension },
          ],
        },
        {
          path: 'Observation.subject',
          type: ['Patient', 'Group'].map((type) => ({ code: 'Reference', profile: [CORE + type] })),
        },
        { path: 'Observation.valueQuantity' },
        { path: 'Observation.method', binding: { strength: 'required', valueSetReference: { reference: valueSet } } },
      ],
    },
  };
  const observation = (rest: any) => ({ resourceType: 'Observation', status: 'final', code, ...rest });
  const withSnapshot = () => JSON.parse(addSnapshot(profile, { base: r2, to: 'json' }).text!);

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

  it('names an XPath once as not checked, and runs the FHIRPath in an extension', () => {
    const identifier = [{ system: 'urn:a' }, { value: '1' }];
    const found = issues(observation({ identifier }), [profile], [profile.url]).filter(({ rule }) =>
      rule.includes('invariant'),
    );
    expect(found.map(({ rule, path }) => `${rule} ${path}`).sort()).toEqual([
      'invariant:a-2 Observation.identifier[1]',
      'not-checked-invariant:a-1 Observation.identifier[0]',
    ]);
  });

  it('takes the slicing from the first slice', () => {
    const slice = (name: string, rest = {}) => [
      { path: 'Observation.identifier', name, min: 1, max: '1', ...rest },
      { path: 'Observation.identifier.system', fixedUri: `urn:${name}` },
    ];
    const element = [...slice('a', { slicing: { discriminator: ['system'], rules: 'open' } }), ...slice('b')];
    const check = (...systems: string[]) =>
      errors(
        observation({ identifier: systems.map((system) => ({ system })) }),
        [{ ...profile, differential: { element } }],
        [profile.url],
      );
    expect(check('urn:a', 'urn:b')).toEqual([]);
    expect(check('urn:b')).toEqual(['slice-required Observation']);
  });

  it('keeps an extension to its context', () => {
    const url = 'https://a.test/nickname';
    const definition = {
      resourceType: 'StructureDefinition',
      url,
      constrainedType: 'Extension',
      base: `${CORE}Extension`,
      contextType: 'datatype',
      context: ['HumanName'],
      differential: { element: [{ path: 'Extension.valueString', min: 1 }] },
    };
    const extension = [{ url, valueString: 'Al' }];
    expect(errors({ resourceType: 'Patient', name: [{ extension }] }, [definition])).toEqual([]);
    expect(errors({ resourceType: 'Patient', extension }, [definition])).toEqual(['extension-context Patient']);
  });
});

it('checks a response against the groups and questions of DSTU2', () => {
  const system = 'urn:oid:1.2.3.4.5';
  const questionnaire = {
    resourceType: 'Questionnaire',
    id: 'form',
    contained: [{ resourceType: 'ValueSet', id: 'codes', codeSystem: { system, concept: [{ code: 'yes' }] } }],
    group: {
      required: true,
      question: [
        { linkId: 'a', type: 'choice', required: true, option: [{ system, code: 'yes' }] },
        { linkId: 'b', type: 'choice', options: { reference: '#codes' } },
      ],
    },
  };
  const check = (...question: any[]) =>
    errors(
      {
        resourceType: 'QuestionnaireResponse',
        status: 'completed',
        questionnaire: { reference: 'Questionnaire/form' },
        group: { question },
      },
      [questionnaire],
    );
  const answer = (linkId: string, code: string) => ({
    linkId,
    text: 'Reworded',
    answer: [{ valueCoding: { system, code } }],
  });
  expect(check(answer('a', 'yes'), answer('b', 'yes'))).toEqual([]);
  expect(check(answer('b', 'yes'))).toEqual(['answer-required QuestionnaireResponse.group']);
  expect(check(answer('a', 'no'), answer('b', 'no'))).toEqual([
    'answer-option QuestionnaireResponse.group.question[0].answer[0]',
    'answer-option QuestionnaireResponse.group.question[1].answer[0]',
  ]);
});
