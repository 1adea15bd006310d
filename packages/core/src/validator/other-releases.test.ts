import { r2 } from '@fhir-realms/fhir-r2';
import { r2b } from '@fhir-realms/fhir-r2b';
import { r3 } from '@fhir-realms/fhir-r3';
import { r4 } from '@fhir-realms/fhir-r4';
import { r4b } from '@fhir-realms/fhir-r4b';
import { r5 } from '@fhir-realms/fhir-r5';
import { expect, test } from 'vitest';
import { RELEASES } from '../model/releases.js';
import { toOperationOutcome } from '../report/outcome.js';
import { against, found, profile, TEST_BASE, validate } from '../testing/validate.js';
import { convert } from '../write/convert.js';
import { createValidator } from './create-validator.js';
import { releasesThatFit } from './other-releases.js';

const BASES = [r2, r2b, r3, r4, r4b, r5];
const [concept, reference] = [{ text: 'a' }, { display: 'a' }];

/** For each base, a resource that only its release has a place for. */
const OWN = [
  { resourceType: 'Questionnaire', status: 'draft', group: { text: 'a', required: true } },
  { resourceType: 'Questionnaire', status: 'draft', item: [{ type: 'string', concept: [{ display: 'a' }] }] },
  { resourceType: 'Consent', status: 'draft', patient: reference, policyRule: 'urn:a:b' },
  { resourceType: 'MedicinalProductInteraction', description: 'a' },
  { resourceType: 'NutritionProduct', status: 'active', productCharacteristic: [{ type: concept, valueString: 'a' }] },
  { resourceType: 'Encounter', status: 'planned', plannedStartDate: '2024' },
];

test('the table of releases names each base', () => {
  const named = ({ fhirVersion, packageName }) => [fhirVersion, packageName];
  expect(RELEASES.map(named)).toEqual(BASES.map(named));
});

test('all six releases work in one process, and each names the release of the others’ resources', () => {
  for (const [at, base] of BASES.entries()) {
    const validator = createValidator({ base });
    for (const [index, resource] of OWN.entries()) {
      const own = BASES[index]!;
      for (const input of [resource, convert(resource, { base: own, to: 'xml' }).text!]) {
        const result = validator.validate(input);
        const hints = result.issues.filter(({ rule }) => rule === 'fhir-version').map(({ message }) => message);
        const expected = index === at ? [] : [expect.stringContaining(`structure of FHIR ${own.fhirVersion}`)];
        expect([result.valid, hints], `${own.fhirVersion} as ${base.fhirVersion}`).toEqual([index === at, expected]);
        expect(found(validator.validate(toOperationOutcome(result, base)))).toEqual([]);
      }
    }
  }
});

test('a resource within another counts, and several releases come newest first', () => {
  const resource = { resourceType: 'Patient', name: [{ family: ['a'] }] };
  const bundle = { resourceType: 'Bundle', type: 'collection', entry: [{ resource }] };
  expect(releasesThatFit(bundle, r4).map(({ fhirVersion }) => fhirVersion)).toEqual(['1.4.0', '1.0.2']);
});

test('no release is named for a slip, or for a profile of the wrong type', () => {
  const results = [
    validate({ resourceType: 'Patient', gendr: 'male' }),
    validate({ resourceType: 'Patient', gender: 'man' }),
    against([profile('P', 'Patient', {})], {
      resourceType: 'Patient',
      meta: { profile: [`${TEST_BASE}P`] },
      name: [{ family: ['a'] }],
    }),
    against([profile('P', 'Observation', {})], { resourceType: 'Patient' }),
  ];
  for (const { valid, issues } of results) {
    expect([valid, issues.filter(({ rule }) => rule === 'fhir-version')]).toEqual([false, []]);
  }
});
