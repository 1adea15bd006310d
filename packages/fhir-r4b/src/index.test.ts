import { createValidator } from '@fhir-realms/core';
import { r4b } from '@fhir-realms/fhir-r4b';
import { expect, test } from 'vitest';

const validator = createValidator({ base: r4b });
const errors = (input: object) =>
  validator
    .validate(input)
    .issues.flatMap(({ severity, rule, path }) => (severity === 'error' ? `${rule} ${path}` : []));
const indication = (reference: object, contained?: object[]) => ({
  resourceType: 'ClinicalUseDefinition',
  ...(contained && { contained }),
  type: 'indication',
  indication: { diseaseStatus: { reference } },
});

test('allows a reference that has only a display, which the published ref-1 does not', () => {
  expect(errors(indication({ display: 'Stable' }))).toEqual([]);
});

test("checks a CodeableReference's target", () => {
  expect(errors(indication({ reference: '#a' }, [{ resourceType: 'Patient', id: 'a' }]))).toEqual([
    'reference-type ClinicalUseDefinition.indication.diseaseStatus.reference',
  ]);
});
