import { createValidator } from '@fhir-realms/core';
import { realm, validate } from '@fhir-realms/medme';
import { fixtures } from '@fhir-realms/medme/fixtures';
import { expect, test } from 'vitest';

const bundleOf = (resources) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: resources.map((resource) => ({
    fullUrl: `https://pharmacy.test/fhir/${resource.resourceType}/${resource.id}`,
    resource,
  })),
});

const whole = () => {
  const valid = fixtures
    .filter(({ name }) => name.endsWith('.json'))
    .map(({ resource }): [string, any] => [(resource as any).resourceType, resource]);
  return structuredClone(Object.fromEntries(valid));
};

const errors = (input, options = {}) =>
  validate(input, options)
    .issues.filter(({ severity }) => severity === 'error')
    .map(({ rule, path }) => `${rule} ${path.replace(/^Bundle.entry\[\d\].resource/, '')}`);

test('the seven resources refer to each other validly, though not as published', () => {
  const bundle = bundleOf(Object.values(whole()));
  expect(bundle.entry).toHaveLength(7);
  expect(errors(bundle)).toEqual([]);
  expect(errors(bundle, { errata: false })).toEqual(
    expect.arrayContaining(['reference-profile .schedule', 'reference-profile .participant[0].actor']),
  );
});

test('a true error in a target reaches what refers to it', () => {
  const resources = whole();
  resources.Schedule.actor.pop();
  expect(errors(bundleOf(Object.values(resources))).sort()).toEqual([
    'invariant:at-least-one-location ',
    'reference-profile .schedule',
    'reference-profile .slot[0]',
  ]);
});

test('every fixture has the same errors and errata alone as in a Bundle', () => {
  const validators = Object.fromEntries(
    realm.guideVersions.map((one) => [one, createValidator({ realms: [realm.at(one)] })]),
  );
  for (const { name, guideVersion, resource, options } of fixtures) {
    if (!(resource as any).id) continue;
    const outcome = (input) =>
      validators[guideVersion]
        .validate(input, options)
        .issues.filter(({ severity, rule }) => severity === 'error' || rule.startsWith('erratum:'))
        .map(({ rule, path }) => `${rule} ${path.replace(/^(Bundle.entry\[0\].resource|\w+)/, '')}`)
        .sort();
    expect(outcome(bundleOf([resource])), name).toEqual(outcome(resource));
  }
});
