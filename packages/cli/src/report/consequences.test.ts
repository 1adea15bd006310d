import { expect, test } from 'vitest';
import { parseLines, run, temporaryFolder } from '../testing/command.js';

const PROFILE = 'https://realms.test/StructureDefinition/';
const profile = (type: string, element: object) => ({
  resourceType: 'StructureDefinition',
  url: PROFILE + type,
  type,
  kind: 'resource',
  derivation: 'constraint',
  baseDefinition: `http://hl7.org/fhir/StructureDefinition/${type}`,
  differential: { element: [element] },
});
const flag = {
  resourceType: 'Flag',
  meta: { profile: [`${PROFILE}Flag`] },
  contained: [{ resourceType: 'Patient', id: 'p', birthDate: '1980-4-5' }],
  status: 'active',
  code: { text: 'Falls' },
  subject: { reference: '#p' },
};

function report(flags: string) {
  const cwd = temporaryFolder({
    'flag.json': flag,
    'ig/patient.json': profile('Patient', { path: 'Patient.birthDate', min: 1 }),
    'ig/flag.json': profile('Flag', {
      path: 'Flag.subject',
      type: [{ code: 'Reference', targetProfile: [`${PROFILE}Patient`] }],
    }),
  });
  return run(`validate flag.json --ig ig ${flags}`, { cwd }).stdout;
}

test.each([
  ['-f text', 'leads to 1 more issue (reference-profile)'],
  ['--group', 'These lead to 1 more issue'],
])('%s folds what follows from a fault', (flags, line) => {
  const text = report(flags);
  expect(text).toContain(line);
  expect(text).not.toContain('The target must meet');
});

test('--verbose lists it, with its cause', () => {
  expect(report('--verbose')).toMatch(/The target must meet[^]*follows from format at Flag\.contained\[0\]\.birthDate/);
});

test('HTML keeps it in a closed section', () => {
  expect(report('-f html')).toMatch(/<details class="folded">.*The target must meet/);
});

test('causedBy still names the cause when --level leaves issues out', () => {
  const [{ issues }] = parseLines(report('-f ndjson --level error'));
  expect(issues.map(({ rule, causedBy }) => [rule, causedBy])).toEqual([
    ['format', undefined],
    ['reference-profile', 0],
  ]);
});
