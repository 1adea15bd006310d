import { r4 } from '@fhir-realms/fhir-r4';
import { expect, it } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { withSnapshot } from '../validator/add-snapshot.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { findElement } from '../model/find-element.js';

// The form is what is under test, so R4's types serve as the base.
const legacy = (baseType: string, element: any[], header: any = {}) => ({
  resourceType: 'StructureDefinition',
  url: 'urn:legacy',
  fhirVersion: '1.6.0',
  kind: 'resource',
  baseType,
  baseDefinition: CORE_STRUCTURES + baseType,
  derivation: 'constraint',
  differential: { element },
  ...header,
});
const shapeOf = (definition: any) => compileDefinitions([definition], r4.definitions).find('shape', 'urn:legacy')!;
const reference = (type: string) => ({ code: 'Reference', profile: [CORE_STRUCTURES + type] });

const observation = legacy('Observation', [
  { path: 'Observation.status', name: 'only a label', short: 'State' },
  { path: 'Observation.code', binding: { strength: 'required', valueSetReference: { reference: 'urn:vs' } } },
  { path: 'Observation.subject', type: [reference('Patient'), reference('Group')] },
  { path: 'Observation.valueString' },
  { path: 'Observation.hasMember', slicing: { discriminator: ['reference.code', '@profile'], rules: 'open' } },
  { path: 'Observation.component', slicing: { discriminator: ['value[x].@type'], rules: 'closed' } },
  { path: 'Observation.component', name: 'first' },
  { path: 'Observation.component.valueQuantity', min: 1 },
  { path: 'Observation.component', max: '1' },
]);

it('brings the elements of 1.4.0 to the one model', () => {
  const at = (id: string) => findElement(shapeOf(observation).root, `Observation.${id}`)!;
  expect(at('status').slices).toBeUndefined();
  expect(at('code').binding).toEqual({ strength: 'required', valueSet: 'urn:vs' });
  expect(at('subject').types).toEqual([
    { code: 'Reference', targetProfiles: [`${CORE_STRUCTURES}Patient`, `${CORE_STRUCTURES}Group`] },
  ]);
  expect(at('value[x]').types).toEqual([{ code: 'string' }]);
  expect(at('hasMember').slicing!.discriminators).toEqual([
    { type: 'value', path: 'resolve().code' },
    { type: 'profile', path: '$this' },
  ]);
  expect(at('component').slicing!.discriminators).toEqual([{ type: 'type', path: 'value' }]);
  expect(at('component').slices!.map(({ max }) => max)).toEqual([undefined, 1]);
  expect(at('component:first.value[x]')).toMatchObject({ min: 1, types: [{ code: 'Quantity' }] });
});

it("reads an extension's contexts", () => {
  const header = { kind: 'datatype', contextType: 'resource', context: ['Patient.name', '*'] };
  expect(shapeOf(legacy('Extension', [{ path: 'Extension' }], header))).toMatchObject({
    kind: 'complex-type',
    contexts: [
      { type: 'element', expression: 'Patient.name' },
      { type: 'element', expression: 'Element' },
    ],
  });
});

it('writes a snapshot in the form that it read', () => {
  const { element } = (withSnapshot(observation, r4.definitions) as any).snapshot;
  const at = (path: string) => element.filter((one: any) => one.path === `Observation.${path}`);
  expect(at('subject')[0].type).toEqual([reference('Patient'), reference('Group')]);
  expect(at('hasMember')[0].slicing.discriminator).toEqual(['reference.code', '@profile']);
  expect(at('subject')[0].constraint[0]._xpath.extension[0].valueCode).toBe('unknown');
  expect(at('component')[1]).toMatchObject({ name: 'first' });
});
