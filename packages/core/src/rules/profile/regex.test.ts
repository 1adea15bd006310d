import { r4 } from '@fhir-realms/fhir-r4';
import { describe, expect, test } from 'vitest';
import { createValidator } from '../../index.js';
import { answered, extension, respond } from '../questionnaire/testing/respond.js';

function rulesOf(rule: object, code: string, definitions: any[] = []): string[] {
  const profile = {
    resourceType: 'StructureDefinition',
    url: 'urn:x:p',
    type: 'Basic',
    kind: 'resource',
    derivation: 'constraint',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Basic',
    differential: { element: [{ path: 'Basic.code.coding', ...rule }] },
  };
  const system = { resourceType: 'CodeSystem', url: 'urn:x:codes', content: 'complete', concept: [{ code }] };
  const input = { resourceType: 'Basic', code: { coding: [{ system: 'urn:x:codes', code }] } };
  const { issues } = createValidator({ base: r4, definitions: [profile, system, ...definitions] }).validate(input, {
    profiles: ['urn:x:p'],
  });
  return issues.filter(({ path }) => path.startsWith('Basic.code')).map(({ rule }) => rule);
}

const ROUTES: Record<string, (pattern: string, text: string) => string[]> = {
  extension: (valueString, text) =>
    rulesOf({ path: 'Basic.code.coding.code', extension: [extension('regex', { valueString })] }, text),
  invariant: (pattern, text) => {
    const expression = `code.matchesFull('${pattern.replaceAll('\\', '\\\\')}')`;
    return rulesOf({ constraint: [{ key: 'k-1', severity: 'error', expression }] }, text);
  },
  filter: (value, code) =>
    rulesOf({ binding: { strength: 'required', valueSet: 'urn:x:set' } }, code, [
      {
        resourceType: 'ValueSet',
        url: 'urn:x:set',
        compose: { include: [{ system: 'urn:x:codes', filter: [{ property: 'code', op: 'regex', value }] }] },
      },
    ]),
  question: (valueString, text) => {
    const question = { linkId: 'a', type: 'string', extension: [extension('regex', { valueString })] };
    return ['error', 'information'].flatMap((severity) =>
      respond([question], [answered('a', { valueString: text })], { severity }),
    );
  },
};

describe.each(Object.entries(ROUTES))('a pattern by way of %s', (_, check) => {
  const long = 'a'.repeat(60);
  const verdict = (pattern: string, text: string) =>
    check(pattern, text).map((rule) => (rule.startsWith('not-checked') ? 'not checked' : 'refused'));

  test("is in Java's dialect", () => {
    expect(['XYZ', 'XAZ'].map((text) => verdict(String.raw`\A(?i)[a-z&&[^aeiou]]++`, text))).toEqual([[], ['refused']]);
  });

  test('cannot hang a run', () => {
    expect(verdict('(a+)+b', long)).toEqual(['refused']);
    expect(verdict(String.raw`(a+)+\1b`, long)).toEqual(['not checked']);
  });
});
