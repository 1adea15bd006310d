import { r4 } from '@fhir-realms/fhir-r4';
import { expect, it } from 'vitest';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { findElement } from '../model/find-element.js';
import { UsageError } from '../model/usage-error.js';
import { errors, profile, TEST_BASE } from '../testing/validate.js';
import { withSnapshot } from '../validator/add-snapshot.js';
import { compileDefinitions, type CompileOptions } from './index.js';
import { packDefinitions } from './pack.js';
import { openDefinitions } from './packed.js';

const compile = (resources: any[], options?: CompileOptions) => compileDefinitions(resources, r4.definitions, options);
const elementOf = (resources: any[], id: string, options?: CompileOptions) =>
  findElement(compile(resources, options).find('shape', resources[0].url)!.root, id)!;
const valueSet = (version: string) => ({ resourceType: 'ValueSet', url: 'urn:vs', version });
const bound = (url: string) => ({ 'Patient.maritalStatus': { binding: { strength: 'required', valueSet: url } } });

it('reads Bundles, passes over other resources, and gives the same object each time', () => {
  const resource = profile('P', 'Patient', {});
  const source = compile([
    { resourceType: 'Patient' },
    { resourceType: 'ValueSet' },
    { resourceType: 'Bundle', entry: [{ resource }, {}] },
  ]);
  expect(source.urls('shape')).toEqual([resource.url]);
  expect(source.find('shape', resource.url)).toBe(source.versions('shape', resource.url)[0]);
});

it('prefers the latest version, packed or not', () => {
  const source = compile(['1.9.0', '1.10.0', '1.10.0-ballot'].map(valueSet));
  for (const one of [source, openDefinitions(JSON.parse(JSON.stringify(packDefinitions(source))))]) {
    expect(one.versions('valueSet', 'urn:vs').map(({ version }) => version)).toEqual([
      '1.10.0',
      '1.10.0-ballot',
      '1.9.0',
    ]);
    expect(one.find('valueSet', 'urn:vs|1.9.0')!.version).toBe('1.9.0');
    expect(one.find('valueSet', 'urn:vs|2')).toBeUndefined();
    expect(one.find('valueSet', 'urn:v')).toBeUndefined();
  }
});

it('packs text beyond ASCII without loss', () => {
  const questionnaire = { resourceType: 'Questionnaire', url: 'urn:q', title: 'Анкета 🩺' };
  expect(openDefinitions(packDefinitions({ questionnaire: [questionnaire] })).find('questionnaire', 'urn:q')).toEqual(
    questionnaire,
  );
});

it('names the definition, the element and the cause, on first use or at once', () => {
  const broken = profile('P', 'Patient', { 'Patient.name.surname': { min: 1 } });
  const source = compile([broken]);
  const message = `The StructureDefinition ${broken.url} is broken at Patient.name.surname: Patient.name has no child "surname".`;
  expect(() => source.find('shape', broken.url)).toThrow(new UsageError(message));
  expect(() => compile([broken], { eager: true })).toThrow(message);
});

it('refuses an absent base and a circle of bases', () => {
  const derived = (name: string, base: string) => profile(name, 'Patient', {}, { baseDefinition: TEST_BASE + base });
  expect(() => compile([derived('A', 'B')], { eager: true })).toThrow(`its base ${TEST_BASE}B is not loaded`);
  expect(() => compile([derived('A', 'B'), derived('B', 'A')], { eager: true })).toThrow('is a circle');
});

it('compiles an extension that uses itself', () => {
  const type = [{ code: 'Extension', profile: [`${TEST_BASE}E`] }];
  const nested = profile('E', 'Extension', {
    'Extension.extension:inner': { type },
    'Extension.extension:inner.id': { min: 1 },
  });
  expect(elementOf([nested], 'Extension.extension:inner.id').min).toBe(1);
});

it('pins only references within the set', () => {
  const compose = { include: [{ system: 'urn:codes' }] };
  const resources = [profile('P', 'Patient', bound('urn:vs')), { ...valueSet('2'), compose }];
  expect(elementOf(resources, 'Patient.maritalStatus').binding!.valueSet).toBe('urn:vs');
  expect(elementOf(resources, 'Patient.maritalStatus', { pinVersions: true }).binding!.valueSet).toBe('urn:vs|2');
  expect(elementOf(resources, 'Patient.language', { pinVersions: true }).binding!.valueSet).not.toContain('|');
});

it('does not pin a value set that is named without its codes', () => {
  const placeholder = { resourceType: 'ValueSet', url: 'urn:vs', version: '2' };
  const resources = [profile('P', 'Patient', bound('urn:vs')), placeholder];
  expect(elementOf(resources, 'Patient.maritalStatus', { pinVersions: true }).binding!.valueSet).toBe('urn:vs');
});

it("holds a profile's contained value set", () => {
  const include = [{ system: 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', concept: [{ code: 'M' }] }];
  const definition = profile('P', 'Patient', bound('#own'), {
    contained: [{ resourceType: 'ValueSet', id: 'own', compose: { include } }],
  });
  const url = elementOf([definition], 'Patient.maritalStatus').binding!.valueSet!;
  expect(compile([definition]).find('valueSet', url)!.include![0]!.codes).toEqual(['M']);
});

it("uses a snapshot when the base is absent, with the base specification's own invariants", () => {
  const published: any = withSnapshot(profile('P', 'Patient', { 'Patient.gender': { min: 1 } }), r4.definitions);
  published.baseDefinition = 'urn:absent';
  const contact = published.snapshot.element.find(({ id }: any) => id === 'Patient.contact');
  contact.constraint.find(({ key }: any) => key === 'pat-1').expression = 'false';
  expect(elementOf([published], 'Patient.gender').min).toBe(1);
  expect(elementOf([published], 'Patient.contact').invariants![0]!.expression.text).toContain('telecom.exists()');
});

it('writes a valid snapshot that keeps the prose and compiles to the same shape', () => {
  const definition = profile('P', 'Observation', {
    'Observation.extension:a': { type: [{ code: 'Extension', profile: [`${CORE_STRUCTURES}observation-delta`] }] },
    'Observation.valueQuantity.unit': { min: 1, short: 'Always given', fixedString: 'kg' },
  });
  const written: any = withSnapshot(definition, r4.definitions);
  expect(errors(written)).toEqual([]);
  expect(written.snapshot.element.find(({ short }: any) => short)).toMatchObject({
    id: 'Observation.value[x]:valueQuantity.unit',
    base: { path: 'Quantity.unit', min: 0, max: '1' },
  });
  expect(compile([written]).find('shape', definition.url)).toEqual(compile([definition]).find('shape', definition.url));
});
