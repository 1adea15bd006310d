import { r4 } from '@fhir-realms/fhir-r4';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import type { Result } from '../issues/issue.js';
import { declaredProfiles } from '../read/index.js';
import { malformedResources, wellFormedResources } from '../testing/resources.js';
import { validate } from '../testing/validate.js';
import { convert } from '../write/convert.js';
import { withNarrative } from '../write/with-narrative.js';

// For a longer search: PROPERTY_SEED=2 PROPERTY_RUNS=5000
const runs = { seed: Number(process.env['PROPERTY_SEED'] ?? 1), numRuns: Number(process.env['PROPERTY_RUNS'] ?? 200) };
const strict = { questionnaire: 'check', securityChecks: true, strictExtensions: true } as const;

const toXml = (resource: object) => convert(resource, { base: r4, to: 'xml' }).text!;
const said = ({ issues }: Result) =>
  issues.map(({ severity, rule, path, message }) => `${path} ${severity} ${rule}: ${message}`).sort();

function mapDeep(value: any, change: (container: any) => any): any {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return change(value.map((item) => mapDeep(item, change)));
  return change(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapDeep(item, change)])));
}

function expectAnAnswer(input: any) {
  const { valid, issues } = validate(input, strict);
  expect(valid).toBe(issues.every(({ severity }) => severity !== 'error'));
  const conversion = convert(input, { base: r4, to: 'xml' });
  expect(conversion.text === undefined).toBe(conversion.issues.length > 0);
  expect(declaredProfiles(input)).toBeInstanceOf(Array);
}

afterEach(() => void vi.unstubAllEnvs());

it('answers for any value, text or bytes', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const patients = fc
    .dictionary(
      fc.constantFrom('id', 'meta', 'text', 'name', '_active', 'birthDate', 'extension', 'contained'),
      anything,
    )
    .map((members) => ({ resourceType: 'Patient', ...members }));
  fc.assert(fc.property(fc.oneof(anything, patients, patients, fc.json(), fc.uint8Array()), expectAnAnswer), runs);
});

it('answers for a malformed resource, and never changes it', () => {
  const frozen = malformedResources.map((resource) => mapDeep(resource, Object.freeze));
  fc.assert(fc.property(frozen, expectAnAnswer), runs);
});

it('adds nothing to a resource, not even a hidden property', () => {
  const everyKey = (value: any): unknown[] =>
    typeof value === 'object' && value !== null
      ? Reflect.ownKeys(value).map((key) => [key, everyKey(value[key])])
      : [value];
  const property = fc.property(wellFormedResources, (resource) => {
    const before = everyKey(resource);
    validate(resource, strict);
    withNarrative(resource, { base: r4 });
    expect(everyKey(resource)).toEqual(before);
  });
  fc.assert(property, runs);
});

it('answers for damaged JSON and XML', () => {
  const texts = wellFormedResources.chain((resource) => fc.constantFrom(JSON.stringify(resource), toXml(resource)));
  const damage = fc.constantFrom('', ...'<>&"{}[],:\\/\0', '<a>', '</id>', '<!--', '"id":1,');
  const property = fc.property(texts, fc.nat(), fc.nat(20), damage, (text, place, removed, inserted) => {
    const at = place % text.length;
    expectAnAnswer(text.slice(0, at) + inserted + text.slice(at + removed));
  });
  fc.assert(property, runs);
});

it('gives the same issues whatever the order of keys', () => {
  const reverse = (value: any) => (Array.isArray(value) ? value : Object.fromEntries(Object.entries(value).reverse()));
  const property = fc.property(fc.oneof(wellFormedResources, malformedResources), (resource) => {
    expect(said(validate(mapDeep(resource, reverse), strict))).toEqual(said(validate(resource, strict)));
  });
  fc.assert(property, runs);
});

it('gives the same issues for an object, its JSON and its XML', () => {
  const property = fc.property(wellFormedResources, (resource) => {
    const xml = toXml(resource);
    const expected = said(validate(resource, strict));
    expect(JSON.parse(convert(xml, { base: r4, to: 'json' }).text!)).toEqual(resource);
    expect(said(validate(JSON.stringify(resource), strict))).toEqual(expected);
    expect(said(validate(xml, strict))).toEqual(expected);
  });
  fc.assert(property, runs);
});

it('gives the same issues in any time zone', () => {
  const resources = fc.sample(wellFormedResources, runs);
  const results = ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'].map((zone) => {
    vi.stubEnv('TZ', zone);
    return { offset: new Date().getTimezoneOffset(), issues: resources.map((resource) => said(validate(resource))) };
  });
  expect(new Set(results.map(({ offset }) => offset)).size).toBe(3);
  for (const { issues } of results) expect(issues).toEqual(results[0]!.issues);
});
