import { expect, test } from 'vitest';
import { errors } from '../../testing/validate.js';

test('a security label stands once', () => {
  const label = { system: 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality', code: 'R' };
  expect(errors({ resourceType: 'Patient', meta: { security: [label, { ...label, code: 'N' }] } })).toEqual([]);
  expect(errors({ resourceType: 'Patient', meta: { security: [label, label] } })).toEqual([
    'duplicate-label Patient.meta.security[1]',
  ]);
});

test('a contained resource has an id', () => {
  expect(errors({ resourceType: 'Patient', contained: [{ resourceType: 'Device' }] })).toContain(
    'contained-id Patient.contained[0]',
  );
});

test('an Observation with no subject, performer or time fails only as best practice', () => {
  const observation = { resourceType: 'Observation', status: 'final', code: { text: 'x' } };
  expect(errors(observation)).toEqual([]);
  expect(errors(observation, { bestPractice: 'error' })).toContain('observation-practice Observation');
});
