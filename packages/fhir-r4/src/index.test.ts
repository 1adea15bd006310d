import { CORE_STRUCTURES } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { expect, it } from 'vitest';

const shape = (name: string) => r4.definitions.find('shape', CORE_STRUCTURES + name);
const child = (type: string, name: string) => shape(type)!.root.children!.find((one) => one.name === name)!;

it("gives FHIRPath's system strings their FHIR types", () => {
  expect(child('Patient', 'id').types).toEqual([{ code: 'id' }]);
  expect(child('Patient', 'id').xmlAttribute).toBeUndefined();
  expect(child('HumanName', 'id')).toMatchObject({ types: [{ code: 'string' }], xmlAttribute: true });
  expect(child('Extension', 'url')).toMatchObject({ types: [{ code: 'uri' }], xmlAttribute: true });
});

it("keeps a string's greatest length, but leaves formats to code", () => {
  expect(child('string', 'value').maxLength).toBe(1048576);
  expect(child('date', 'value').regex).toBeUndefined();
});

it("prefers the extensions pack, and keeps R4's own version", () => {
  expect(shape('patient-birthTime')!.version).toMatch(/^5\./);
  expect(shape('patient-birthTime|4.0.1')!.version).toBe('4.0.1');
});

it('holds the core profiles, but not the example ones', () => {
  expect(shape('bp')).toMatchObject({ type: 'Observation', isProfile: true });
  expect(shape('example-composition')).toBeUndefined();
});
