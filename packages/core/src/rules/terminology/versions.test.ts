import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { compileDefinitions } from '../../compile/index.js';
import { Registry } from '../../plan/registry.js';
import { Terminology } from '../../terminology/terminology.js';
import { against, errors, found, profile } from '../../testing/validate.js';

const system = 'https://realms.test/sizes';
const SET = 'https://realms.test/set';
const AT = 'Observation.code.coding[0]';
const sizes = (version: string, concepts: Record<string, string>) => ({
  resourceType: 'CodeSystem',
  url: system,
  version,
  content: 'complete',
  concept: Object.entries(concepts).map(([code, display]) => ({ code, display })),
});
const first = sizes('1.0.0', { old: 'Old', s: 'Small' });
const second = sizes('2.0.0', { new: 'New', s: 'Little' });
const valueSet = (url: string, ...include: any[]) => ({ resourceType: 'ValueSet', url, compose: { include } });
const binding = { strength: 'required', valueSet: SET };
const bound = profile('O', 'Observation', {
  'Observation.code': { binding },
  'Observation.value[x]': { type: [{ code: 'Quantity' }, { code: 'string' }], binding },
});
const observation = (coding: any, rest = {}) => ({
  resourceType: 'Observation',
  status: 'final',
  code: { coding: [{ system, ...coding }] },
  ...rest,
});
const pinning = (versions: string[], input: any, loaded = [first, second]) =>
  against(
    [
      bound,
      valueSet(SET, { valueSet: ['urn:x:inner'] }),
      valueSet('urn:x:inner', ...versions.map((version) => ({ system, version }))),
      ...loaded,
    ],
    input,
  );

test.each([
  [['1.0.0'], { code: 'old' }, []],
  [['1.0.0'], { code: 's', display: 'Small' }, []],
  [['1.0.0'], { code: 's', display: 'Little' }, [`wrong-display ${AT}.display`]],
  [['1.0.0'], { code: 'new' }, ['binding-required Observation.code']],
  [['1.0.0'], { code: 's', version: '1.0.0' }, []],
  [['1.0.0'], { code: 's', version: '2.0.0' }, ['binding-required Observation.code']],
  [['1.0.0'], { code: 's', version: '9' }, ['binding-required Observation.code']],
  [['1.x.x'], { code: 'old' }, []],
  [['1.x.x'], { code: 'old', version: '1.0.0' }, []],
  [['1'], { code: 'old', version: '1.0.0' }, ['binding-required Observation.code']],
  [['2.0.0', '1.0.0'], { code: 's', display: 'Small' }, []],
  [['2.0.0', '1.0.0'], { code: 's', version: '2.0.0', display: 'Small' }, [`wrong-display ${AT}.display`]],
])('a value set that pins %j, and %j', (versions, coding, expected) => {
  expect(found(pinning(versions, observation(coding)))).toEqual(expected);
});

test.each([
  [{ valueQuantity: { value: 1, system, code: 'old' } }, []],
  [{ valueQuantity: { value: 1, system, code: 'new' } }, ['binding-required Observation.value.ofType(Quantity)']],
  [{ valueString: 'old' }, []],
  [{ valueString: 'new' }, ['binding-required Observation.value.ofType(string)']],
])('the pinned version decides %j', (value, expected) => {
  expect(found(pinning(['1.0.0'], observation({ code: 's' }, value)))).toEqual(expected);
});

test('a Coding of another version is told both', () => {
  const { issues } = pinning(['1.0.0'], observation({ code: 's', version: '2.0.0' }));
  expect(issues.find(({ rule }) => rule === 'binding-required')?.message).toMatch(/version 1\.0\.0 .* version 2\.0\.0/);
});

test.each([
  [{ code: 'old' }, 'not-checked-binding'],
  [{ code: 's', display: 'Small' }, 'not-checked-code'],
])('a pinned version that is not loaded is named for %j', (coding, rule) => {
  const result = pinning(['1.0.0'], observation(coding), [second]);
  expect(found(result)).toEqual([]);
  expect(result.issues.find((issue) => issue.rule === rule)?.message).toContain(`${system}|1.0.0`);
});

test('without a pin, a Coding chooses its version', () => {
  const check = (coding: any) => found(against([bound, valueSet(SET, { system }), first, second], observation(coding)));
  expect(check({ code: 'old', version: '1.0.0' })).toEqual([]);
  expect(check({ code: 'old' })).toEqual(['binding-required Observation.code', `unknown-code ${AT}.code`]);
});

test('the version that a realm was compiled with binds no Coding', () => {
  const realm = compileDefinitions([valueSet(SET, { system }), first], r4.definitions, { pinVersions: true });
  const members = new Registry(r4, [], [realm]).service(Terminology).valueSet(SET)!;
  expect(members.data.include?.[0]?.version).toBe('1.0.0');
  expect([members.contains(system, 'old', '7'), members.contains(system, 'new', '7')]).toEqual([true, false]);
});

test('nor does a version that the release names', () => {
  const members = new Registry(r4).service(Terminology).valueSet('http://terminology.hl7.org/ValueSet/v2-0131')!;
  const roles = 'http://terminology.hl7.org/CodeSystem/v2-0131';
  expect(members.data.include?.[0]?.isPinned).toBe(true);
  expect([members.contains(roles, 'C', '2.4'), members.contains(roles, 'NONE')]).toEqual([true, false]);
});

test('a bundled code system stands for R4’s version of it too', () => {
  const coding = { system: 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', version: '2018-08-12', code: 'Z' };
  expect(errors(observation(coding))).toEqual([`unknown-code ${AT}.code`]);
});
