import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, it } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { chainSources } from '../model/definitions.js';
import { against, found, profile, TEST_BASE } from '../testing/validate.js';
import { addSnapshot, withSnapshot } from './add-snapshot.js';

const written = (definition, ...others): any =>
  withSnapshot(definition, chainSources([compileDefinitions(others, r4.definitions), r4.definitions]));
const at = ({ snapshot }, id) => snapshot.element.find((element) => element.id === id);
const typed = (code, name) => ({ type: [{ code, profile: [TEST_BASE + name] }] });
const slicedBy = (path) => ({ slicing: { discriminator: [{ type: 'value', path }], rules: 'open' } });

describe('an illegal profile', () => {
  it.each([
    ['definition-cardinality', { 'Observation.status': { min: 0 } }],
    ['definition-cardinality', { 'Observation.subject': { max: '*' } }],
    ['definition-cardinality', { 'Observation.subject': { min: 2 } }],
    ['invariant:eld-2', { 'Observation.note': { min: 2, max: '1' } }],
    ['definition-type', { 'Observation.value[x]': { type: [{ code: 'Address' }] } }],
    ['definition-binding', { 'Observation.status': { binding: { strength: 'example', valueSet: 'urn:vs' } } }],
    ['definition-value', { 'Observation.status': { fixedBoolean: true } }],
  ])('gets no snapshot, for %s: %j', (rule, elements) => {
    const definition = profile('P', 'Observation', elements);
    const { text, issues } = addSnapshot(JSON.stringify(definition), { base: r4 });
    expect(text).toBeUndefined();
    expect(issues).toMatchObject([{ rule, line: 1, path: expect.stringContaining('differential.element[0]') }]);
    expect(() => written(definition)).toThrow(issues[0]!.message);
  });

  it('is one that states an element twice', () => {
    const definition = profile('P', 'Patient', { 'Patient.name': { min: 1 } });
    definition.differential.element.push(definition.differential.element[0]);
    expect(() => written(definition)).toThrow('sdf-17');
  });

  it('is one that requires a type of a choice, and slices for another', () => {
    const elements = { 'Observation.value[x]:valueString': { min: 1 }, 'Observation.value[x]:valueBoolean': {} };
    expect(() => written(profile('P', 'Observation', elements))).toThrow('valueBoolean can never occur');
  });

  it("is one that gives a response's outcome the profile of another resource", () => {
    const type = [{ code: 'Resource', profile: ['http://hl7.org/fhir/StructureDefinition/Patient'] }];
    expect(() => written(profile('P', 'Bundle', { 'Bundle.entry.response.outcome': { type } }))).toThrow(
      'OperationOutcome',
    );
  });

  it('is not one whose error leaves the snapshot as it is', () => {
    const { text, issues } = addSnapshot(JSON.stringify(profile('E', 'Extension', { Extension: {} })), { base: r4 });
    expect(text).toContain('"snapshot"');
    expect(issues).toMatchObject([
      { rule: 'snapshot-despite-error', severity: 'warning', message: expect.stringContaining('Extension.url') },
    ]);
  });

  it("may leave a slicing's rules to its base, and only to that", () => {
    const base = profile('B', 'Patient', { 'Patient.identifier': slicedBy('system') });
    const elements = { 'Patient.identifier': { slicing: { discriminator: [{ type: 'value', path: 'system' }] } } };
    const derived = profile('P', 'Patient', elements, { baseDefinition: base.url });
    expect(at(written(derived, base), 'Patient.identifier').slicing.rules).toBe('open');
    expect(() => written(profile('P', 'Patient', elements))).toThrow('slicing.rules');
  });

  it('is not one that merely lacks a name, or uses a profile that is not loaded', () => {
    const definition = profile('P', 'Patient', { 'Patient.name': typed('HumanName', 'Absent') }, { name: undefined });
    const { text, issues } = addSnapshot(JSON.stringify(definition), { base: r4 });
    expect(text).toContain('"snapshot"');
    expect(issues).toMatchObject([{ rule: 'not-checked-definition', severity: 'warning' }]);
  });
});

it('names what a base lacks that is loaded but broken', () => {
  const base = profile('B', 'Patient', {}, { baseDefinition: 'urn:absent' });
  const definition = profile('P', 'Patient', { 'Patient.name': { min: 1 } }, { baseDefinition: base.url });
  expect(() => addSnapshot(definition, { base: r4, packages: [[base]] })).toThrow('urn:absent is not loaded');
});

describe('a written snapshot', () => {
  it("holds a type profile's values in a slice whose children it lists", () => {
    const fax = profile('Fax', 'ContactPoint', { 'ContactPoint.system': { fixedCode: 'fax' } });
    const elements = {
      'Patient.telecom': slicedBy('system'),
      'Patient.telecom.system': { min: 1 },
      'Patient.telecom:fax': typed('ContactPoint', 'Fax'),
    };
    const result = written(profile('P', 'Patient', elements), fax);
    expect(at(result, 'Patient.telecom:fax.system')).toMatchObject({ min: 1, fixedCode: 'fax' });
    expect(at(result, 'Patient.telecom.system').fixedCode).toBeUndefined();
  });

  it("holds the pattern at a type profile's root", () => {
    const patternIdentifier = { system: 'urn:ward' };
    const ward = profile('Ward', 'Identifier', { Identifier: { patternIdentifier } });
    const elements = {
      'Patient.identifier': slicedBy('$this'),
      'Patient.identifier:ward': typed('Identifier', 'Ward'),
    };
    expect(at(written(profile('P', 'Patient', elements), ward), 'Patient.identifier:ward')).toMatchObject({
      patternIdentifier,
    });
  });

  it.each([`${TEST_BASE}E`, 'http://hl7.org/fhir/5.0/StructureDefinition/extension-Patient.link'])(
    'holds the URL %s, and counts the extension in its list',
    (url) => {
      const extension = profile('E', 'Extension', { 'Extension.url': { fixedUri: `${TEST_BASE}E` } });
      const elements = {
        'Patient.extension.id': { max: '0' },
        'Patient.extension:e': { min: 1, type: [{ code: 'Extension', profile: [url] }] },
      };
      const result = written(profile('P', 'Patient', elements), extension);
      expect(at(result, 'Patient.extension:e.url').fixedUri).toBe(url);
      expect(at(result, 'Patient.extension').min).toBe(1);
    },
  );

  it("holds a key once, where a slice and its extension's definition both use it", () => {
    const rule = (expression) => ({ constraint: [{ key: 'a-1', severity: 'error', human: 'A rule', expression }] });
    const extension = profile('E', 'Extension', { Extension: rule('value.exists()') });
    const elements = { 'Patient.extension:e': { ...typed('Extension', 'E'), ...rule('id.empty()') } };
    const { constraint } = at(written(profile('P', 'Patient', elements), extension), 'Patient.extension:e');
    expect(constraint.map(({ key }) => key)).toEqual(['ele-1', 'ext-1', 'a-1']);
  });

  it("slices an extension's value that is named by its type", () => {
    const elements = {
      'Extension.url': { fixedUri: `${TEST_BASE}E` },
      'Extension.valueCode': { min: 1, fixedCode: 'a' },
    };
    const result = written(profile('E', 'Extension', elements));
    expect(at(result, 'Extension.value[x]')).toMatchObject({
      min: 1,
      type: [{ code: 'code' }],
      slicing: { rules: 'closed' },
    });
    expect(at(result, 'Extension.value[x]:valueCode')).toMatchObject({ min: 1, fixedCode: 'a' });
  });

  it('lists the children of a content reference that is sliced', () => {
    const elements = { 'Parameters.parameter.part': slicedBy('name'), 'Parameters.parameter.part:a': {} };
    const result = written(profile('P', 'Parameters', elements));
    expect(at(result, 'Parameters.parameter.part').contentReference).toContain('#Parameters.parameter');
    expect(at(result, 'Parameters.parameter.part.id').base.path).toBe('Element.id');
  });

  it('inherits from an obligation profile', () => {
    const core = 'http://hl7.org/fhir/StructureDefinition/';
    const flagged = { extension: [{ url: `${core}obligation-profile`, valueBoolean: true }] };
    const source = profile('O', 'Patient', { 'Patient.active': { mustSupport: true } }, flagged);
    const extension = [{ url: `${core}inherit-obligations`, valueCanonical: source.url }];
    expect(
      at(written(profile('P', 'Patient', { Patient: {} }, { extension }), source), 'Patient.active').mustSupport,
    ).toBe(true);
  });

  it("gives a primitive's value FHIRPath's type", () => {
    const value = at(
      written(profile('P', 'Patient', { 'Patient.birthDate.id': { max: '0' } })),
      'Patient.birthDate.value',
    );
    expect(value.type[0].code).toBe('http://hl7.org/fhirpath/System.Date');
    expect(value.constraint).toBeUndefined();
  });

  it('gives the verdict of its differential, where a restated binding sheds the maximum value set', () => {
    const binding = { strength: 'extensible', valueSet: 'http://hl7.org/fhir/ValueSet/languages' };
    const patient = { resourceType: 'Patient', communication: [{ language: { text: 'Ladino' } }] };
    const restated = profile('P', 'Patient', { 'Patient.communication.language': { binding } });
    expect(at(written(restated), 'Patient.communication.language').binding).toEqual(binding);
    for (const form of [restated, written(restated)]) expect(found(against([form], patient))).toEqual([]);
  });
});
