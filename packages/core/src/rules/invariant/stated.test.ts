import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, test } from 'vitest';
import { addSnapshot, createValidator } from '../../index.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const REF_1 =
  "reference.startsWith('#').not() or (reference.substring(1).trace('url') in %rootResource.contained.id.trace('ids'))";

function profile(url: string, path: string, key: string, expression: string, { base = '', severity = 'error' } = {}) {
  const type = path.split('.')[0]!;
  const element = [{ id: path, path, constraint: [{ key, severity, human: 'A rule', expression }] }];
  const header = { resourceType: 'StructureDefinition', kind: 'resource', derivation: 'constraint' };
  return {
    ...header,
    url,
    name: 'P',
    status: 'draft',
    abstract: false,
    type,
    baseDefinition: base || CORE + type,
    differential: { element },
  };
}

/** As a generator writes them that lets a constraint replace the inherited one of its key. Ours refuses such a profile. */
function withSnapshots(definitions: any[]): any[] {
  return definitions.map((one) => {
    const [{ id, path, constraint }] = one.differential.element;
    const bare = { ...one, differential: { element: [{ id, path }] } };
    const { snapshot } = JSON.parse(addSnapshot(bare, { base: r4, definitions, to: 'json' }).text!);
    const element = snapshot.element.find((other: any) => other.id === id);
    element.constraint = [
      ...(element.constraint ?? []).filter(({ key }: any) => key !== constraint[0].key),
      ...constraint,
    ];
    return { ...one, snapshot };
  });
}

describe.each([
  ['without snapshots', (definitions: any[]) => definitions],
  ['with snapshots', withSnapshots],
])('%s', (_, prepare) => {
  function errors(input: any, ...definitions: any[]): string[] {
    const validator = createValidator({ base: r4, definitions: prepare(definitions) });
    const { issues } = validator.validate(input, { profiles: [definitions.at(-1).url] });
    return issues.filter(({ severity }) => severity === 'error').map(({ rule, path }) => `${rule} ${path}`);
  }

  test.each(['ref-1', 'ele-1', 'ext-1', 'txt-1'])('a rule that takes the key %s runs', (key) => {
    const own = profile('urn:x:a', 'Patient.managingOrganization', key, 'display.exists()');
    const patient = (managingOrganization: object) => ({ resourceType: 'Patient', managingOrganization });
    expect(errors(patient({ display: 'Clinic' }), own)).toEqual([]);
    expect(errors(patient({ reference: 'Organization/1' }), own)).toEqual([
      `invariant:${key} Patient.managingOrganization`,
    ]);
    expect(errors(patient({ reference: '#a', display: 'Clinic' }), own)).toContain(
      'invariant:ref-1 Patient.managingOrganization',
    );
  });

  test('a rule that takes the key dom-3 runs', () => {
    const own = profile('urn:x:a', 'Patient', 'dom-3', 'active.exists()');
    expect(errors({ resourceType: 'Patient' }, own)).toEqual(['invariant:dom-3 Patient']);
  });

  test("a parent's rule holds beside one that takes its key, or softens it", () => {
    const parent = profile('urn:x:a', 'Patient.name', 'k-1', 'family.exists()');
    const child = profile('urn:x:b', 'Patient.name', 'k-1', 'given.exists()', { base: 'urn:x:a' });
    const softer = profile('urn:x:c', 'Patient.name', 'k-1', 'family.exists()', {
      base: 'urn:x:a',
      severity: 'warning',
    });
    const patient = (name: object) => ({ resourceType: 'Patient', name: [name] });
    for (const name of [{ given: ['Ana'] }, { family: 'Paz' }]) {
      expect(errors(patient(name), parent, child)).toEqual(['invariant:k-1 Patient.name[0]']);
    }
    expect(errors(patient({ given: ['Ana'] }), parent, softer)).toEqual(['invariant:k-1 Patient.name[0]']);
  });

  test('a published expression is corrected wherever it is stated', () => {
    const copy = profile('urn:x:a', 'Patient.managingOrganization', 'ref-1', REF_1);
    expect(errors({ resourceType: 'Patient', managingOrganization: { display: 'Clinic' } }, copy)).toEqual([]);
    const guide = profile('urn:x:a', 'PractitionerRole', 'r-1', 'telecom or endpoint');
    expect(errors({ resourceType: 'PractitionerRole', endpoint: [{ display: 'A' }, { display: 'B' }] }, guide)).toEqual(
      [],
    );
    expect(errors({ resourceType: 'PractitionerRole' }, guide)).toEqual(['invariant:r-1 PractitionerRole']);
  });
});

const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
const parameter = (value: object) => ({ resourceType: 'Parameters', parameter: [{ name: 'a', ...value }] });
const versions = (...pairs: string[][]) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: pairs.map(([id, versionId]) => ({
    fullUrl: `https://clinic.test/Patient/${id}`,
    resource: { resourceType: 'Patient', id, meta: { versionId } },
  })),
});

test.each<[string, boolean, any]>([
  ['per-1', true, parameter({ valuePeriod: { start: '2021-03-01T10:00:00Z', end: '2021-03-01' } })],
  ['per-1', false, parameter({ valuePeriod: { start: '2021-03-02T10:00:00Z', end: '2021-03-01' } })],
  ['rng-2', true, parameter({ valueRange: { low: { value: 1 }, high: absent } })],
  ['tim-4', true, parameter({ valueTiming: { repeat: { _duration: absent, durationUnit: 'h' } } })],
  ['bdl-7', true, versions(['2', '34'], ['23', '4'])],
  ['bdl-7', false, versions(['2', '3'], ['2', '3'])],
])("the message of %s says whether HL7's validator is stricter than its text: %s", (key, isStricter, input) => {
  const issue = createValidator({ base: r4 })
    .validate(input)
    .issues.find(({ rule }) => rule === `invariant:${key}`)!;
  expect([issue.severity, issue.message.includes('stricter')]).toEqual(['error', isStricter]);
});
