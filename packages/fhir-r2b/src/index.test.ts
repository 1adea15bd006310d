import { convert, createValidator } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { describe, expect, it } from 'vitest';

const validator = createValidator({ base: r2b });
const errors = (input: any) =>
  validator
    .validate(input)
    .issues.filter(({ severity }) => severity === 'error')
    .map(({ rule, path }) => `${rule} ${path}`);

describe('the forms of 1.4.0', () => {
  it('has its own cardinalities', () => {
    expect(errors({ resourceType: 'Patient', name: [{ family: ['One', 'Two'] }] })).toEqual([]);
    expect(errors({ resourceType: 'Patient', generalPractitioner: [{ display: 'x' }] })).toEqual([
      expect.stringMatching(/^unknown-\w+ Patient/),
    ]);
  });

  it('names its version in what it checked', () => {
    expect(validator.validate({ resourceType: 'Patient' }).profiles).toEqual([
      'http://hl7.org/fhir/StructureDefinition/Patient|1.4.0',
    ]);
  });

  it('checks languages and MIME types', () => {
    const patient = (language: string, contentType: string) => ({
      resourceType: 'Patient',
      language,
      photo: [{ contentType }],
    });
    expect(errors(patient('fr-CA', 'image/png'))).toEqual([]);
    expect(errors(patient('french', 'picture'))).toEqual([
      'binding-required Patient.language',
      'binding-required Patient.photo[0].contentType',
    ]);
  });

  it('implies the namespace of a narrative in JSON, and writes it in XML', () => {
    const patient = { resourceType: 'Patient', text: { status: 'generated', div: '<div><p>A</p></div>' } };
    expect(errors(patient)).toEqual([]);
    const xml = convert(patient, { base: r2b, to: 'xml' }).text!;
    expect(errors(xml)).toEqual([]);
    for (const declared of ['', ' xmlns=""']) {
      const wrong = xml.replace(' xmlns="http://www.w3.org/1999/xhtml"', declared);
      expect(errors(wrong)).toEqual([expect.stringMatching(/namespace Patient\.text/)]);
    }
  });

  it('applies a vital signs profile only where it is claimed', () => {
    const weight = {
      resourceType: 'Observation',
      status: 'final',
      code: { coding: [{ system: 'http://loinc.org', code: '29463-7' }] },
      subject: { reference: 'Patient/1' },
    };
    expect(errors(weight)).toEqual([]);
    const meta = { profile: ['http://hl7.org/fhir/StructureDefinition/bodyweight'] };
    expect(errors({ ...weight, meta })).toEqual(['required Observation']);
  });
});

describe('the corrected invariants', () => {
  const code = { text: 'x' };
  const ucum = 'http://unitsofmeasure.org';
  const patient = { reference: 'Patient/1' };
  const absent = {
    extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
  };
  const item = (type: string, name: string, value: object, more = {}) => ({
    item: [
      {
        extension: [{ url: `http://hl7.org/fhir/StructureDefinition/questionnaire-${name}`, ...value }],
        type,
        ...more,
      },
    ],
  });
  const element = (rest: object) => ({ differential: { element: [{ path: 'Patient.name', ...rest }] } });
  const metadata = (capability: object[]) => ({ setup: { metadata: { capability } } });
  const step = (precondition: object) => ({ step: [{ precondition }] });
  const leaf = { description: 'x' };

  // Each resource is incomplete: only the one invariant is looked at.
  it.each<[string, string, object, object]>([
    [
      'age-1',
      'Condition',
      { onsetQuantity: { value: 1.5, system: ucum, code: 'a' } },
      { onsetQuantity: { value: -1, system: ucum, code: 'a' } },
    ],
    [
      'csd-1',
      'CodeSystem',
      { concept: [{ code: 'a', concept: [{ code: 'b' }] }] },
      { concept: [{ code: 'a', concept: [{ code: 'a' }] }] },
    ],
    [
      'eld-13',
      'StructureDefinition',
      element({ type: [{ code: 'Reference', profile: ['urn:a', 'urn:b'] }] }),
      element({ type: [{ code: 'string' }, { code: 'string' }] }),
    ],
    ['inv-6', 'TestScript', metadata([{ required: true }, { required: true }]), metadata([leaf])],
    [
      'mad-3',
      'MedicationAdministration',
      { reasonGiven: [code], wasNotGiven: false },
      { reasonGiven: [code], wasNotGiven: true },
    ],
    [
      'mst-2',
      'MedicationStatement',
      { reasonForUseCodeableConcept: code },
      { reasonForUseCodeableConcept: code, wasNotTaken: true },
    ],
    [
      'nsd-1',
      'NamingSystem',
      { kind: 'root', uniqueId: [{ type: 'oid' }] },
      { kind: 'root', uniqueId: [{ type: 'uuid' }] },
    ],
    [
      'obs-7',
      'Observation',
      { code, valueString: 'x' },
      { code, valueString: 'x', component: [{ code: { text: 'y' } }, { code }] },
    ],
    ['per-1', 'Encounter', { period: { _start: absent, end: '2016' } }, { period: { start: '2017', end: '2016' } }],
    ['ptl-1', 'Protocol', step({ union: [leaf, leaf] }), step({ union: [leaf], exclude: [leaf] })],
    ['ras-2', 'RiskAssessment', { prediction: [{ outcome: code }] }, { prediction: [{ probabilityDecimal: 101 }] }],
    ['ref-1', 'Condition', { patient, asserter: { display: 'x' } }, { patient: { reference: '#nobody' } }],
    ['sdf-5', 'StructureDefinition', { name: 'x' }, { baseType: 'Extension', derivation: 'constraint' }],
    ['sdf-9', 'StructureDefinition', element({ label: 'x' }), element({ path: 'Patient', label: 'x' })],
    ['sdf-11', 'StructureDefinition', { name: 'x' }, { derivation: 'constraint' }],
    [
      'tim-5',
      'Order',
      { when: { schedule: { repeat: { period: 0 } } } },
      { when: { schedule: { repeat: { period: -1 } } } },
    ],
  ])('%s', (key, resourceType, meets, breaks) => {
    const broken = (content: object) =>
      validator
        .validate({ resourceType, ...content })
        .issues.filter(({ rule }) => rule.endsWith(key) || rule.startsWith('not-checked-inv'));
    expect(broken(meets)).toEqual([]);
    expect(broken(breaks).map(({ rule }) => rule)).toEqual([`invariant:${key}`]);
  });

  it.each([
    [
      item('integer', 'maxOccurs', { valueInteger: 2 }, { repeats: true }),
      item('integer', 'maxOccurs', { valueInteger: 2 }),
    ],
    [
      item('choice', 'choiceOrientation', { valueCode: 'vertical' }),
      item('string', 'choiceOrientation', { valueCode: 'vertical' }),
    ],
  ])('of an extension about its item', (meets, breaks) => {
    const questionnaire = { resourceType: 'Questionnaire', status: 'draft' };
    expect(errors({ ...questionnaire, ...meets })).toEqual([]);
    expect(errors({ ...questionnaire, ...breaks })).toEqual([
      expect.stringMatching(/^extension-context Questionnaire\.item\[0]/),
    ]);
  });
});
