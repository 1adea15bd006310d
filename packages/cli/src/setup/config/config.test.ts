import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import { parseLines, run, temporaryFolder } from '../../testing/command.js';
import { patient, profileRequiring, thirdPartyRealm } from '../../testing/resources.js';
import { configJsonSchema } from './schema.js';

const north = thirdPartyRealm('north');
const south = thirdPartyRealm('south');
const CONFIG = 'fhir-realms.config.json';

function verdicts(args: string, cwd: string) {
  return parseLines(run(`${args} -f ndjson`, { cwd }).stdout).map(({ source, valid, profiles }) =>
    [source, valid, ...profiles.filter((profile) => profile.includes('.test/'))].join(' '),
  );
}

describe('file patterns', () => {
  const project = () =>
    temporaryFolder({
      ...north.files,
      ...south.files,
      ...Object.fromEntries(
        ['n/a.json', 'n/old/b.json', 'n/draft.json', 's/c.json', 'other/d.json'].map((name) => [name, patient()]),
      ),
      [CONFIG]: {
        files: [
          { match: 'n/old/**', realm: 'north', guideVersion: '1.0.0' },
          { match: ['n/**', '!**/draft.json'], realm: 'north' },
          { match: 's/*.json', realm: 'south', settings: { needs: 'gender' } },
        ],
      },
    });

  it('pick the realm, guide version and settings, and stand in for sources', () => {
    expect(verdicts('validate', project())).toEqual([
      `n/old/b.json false ${north.url}|1.0.0`,
      `n/a.json false ${north.url}|2.0.0`,
      `s/c.json true ${south.url}|2.0.0`,
    ]);
  });

  it('hold from a subfolder, and leave other files alone', () => {
    expect(verdicts('validate a.json draft.json ../other', join(project(), 'n'))).toEqual([
      `a.json false ${north.url}|2.0.0`,
      'draft.json true',
      '../other/d.json true',
    ]);
  });

  it('give way to flags', () => {
    const cwd = project();
    expect(verdicts('validate s --realm north', cwd)).toEqual([`s/c.json false ${north.url}|2.0.0`]);
    expect(verdicts('validate n/a.json --no-config', cwd)).toEqual(['n/a.json true']);
  });
});

it('takes options, definitions and failOn from a named file', () => {
  const cwd = temporaryFolder({
    'a.json': patient({ meta: { profile: ['https://own.test/p'] } }),
    'ci/own/p.json': profileRequiring('gender', 'https://own.test/p'),
    'ci/strict.json': { definitions: ['own'], options: { bestPractice: 'warning' }, failOn: ['warning'] },
  });
  expect(verdicts('validate a.json --config ci/strict.json', cwd)).toEqual(['a.json true https://own.test/p']);
  expect(run('validate a.json --config ci/strict.json', { cwd }).status).toBe(1);
  expect(run('validate a.json --config ci/strict.json --best-practice hint', { cwd }).status).toBe(0);
});

it('counts suppressed issues and reports unused suppressions', () => {
  const suppress = [
    { rule: 'binding-required', path: 'Patient.gender', reason: 'The old system sends M and F.' },
    { rule: 'invariant', path: 'Observation.*', reason: 'Gone by now.' },
  ];
  const cwd = temporaryFolder({
    'a.json': patient({ gender: 'M' }),
    'b.json': patient({ gender: 'F' }),
    [CONFIG]: { suppress },
  });
  const text = run('validate a.json b.json', { cwd });
  expect(text.status).toBe(0);
  for (const report of [text.stdout, run('validate a.json b.json -f sarif', { cwd }).stderr]) {
    expect(report).toContain(
      'Suppressed 2 issues of binding-required at Patient.gender: The old system sends M and F.',
    );
    expect(report).toContain('Unused suppression: invariant at Observation.* matched nothing.');
  }
});

it.each([
  [{ suppress: [{ rule: 'a', path: 'b' }] }, 'suppress[0].reason: Required'],
  [{ suppress: [{ rule: 'a', path: 'b', reason: ' ' }] }, 'suppress[0].reason: Must not be blank'],
  [{ options: { strictExtension: true } }, 'options: Unrecognized key: "strictExtension"'],
  [{ files: [{ match: '*', guideVersion: '1' }] }, 'files[0].guideVersion: A guide version needs a realm'],
  ['{ "files": [], }', 'it is not JSON'],
])('refuses %j', (config, reason) => {
  const cwd = temporaryFolder({ 'a.json': patient(), [CONFIG]: config });
  expect(run('validate a.json', { cwd })).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

it('ships the JSON Schema of the configuration; `vitest --update` rewrites it', async () => {
  const filepath = join(import.meta.dirname, '../../../config.schema.json');
  const schema = await format(JSON.stringify(configJsonSchema()), { ...(await resolveConfig(filepath)), filepath });
  await expect(schema).toMatchFileSnapshot(filepath);
});
