import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { errorsOf, parseLines, run, runProcess, temporaryFolder } from '../../testing/command.js';
import { ndjson, patient, thirdPartyRealm } from '../../testing/resources.js';

const north = thirdPartyRealm('north');
const south = thirdPartyRealm('south');
const claiming = (profile: string) => patient({ meta: { profile: [profile] } });
const project = (files) => temporaryFolder({ ...north.files, ...south.files, ...files });

/** In a process of its own, where no earlier command has imported a realm. */
function check(args: string, cwd: string) {
  const { stdout, stderr } = runProcess(`validate ${args} -f ndjson`, { cwd });
  const results = parseLines(stdout);
  const profiles = results.map((result) => result.profiles.filter((profile) => profile.includes('.test/')).join());
  return { results, profiles, imported: stderr.match(/(?<=imported )\w+/g) ?? [] };
}

describe('choosing realms', () => {
  it('imports only the realm that meta.profile names, and applies no default profile unasked', () => {
    const cwd = project({
      'a.ndjson': ndjson([patient(), claiming(north.url), patient(), claiming(`${north.url}|1.0.0`)]),
    });
    const { results, profiles, imported } = check('a.ndjson', cwd);
    expect(profiles).toEqual(['', `${north.url}|2.0.0`, '', `${north.url}|1.0.0`]);
    expect(errorsOf(results[1])).toEqual(['required Patient']);
    expect(imported).toEqual(['north']);
  });

  it.each([
    ['--realm south', '2.0.0'],
    ['--realm south@1.0.0', '1.0.0'],
    ['--realm @acme/south@1.0.0', '1.0.0'],
    ['--profile SouthPatient', '2.0.0'],
    [`--profile ${south.url}`, '2.0.0'],
  ])('%s', (flags, version) => {
    const checked = check(`a.json ${flags}`, project({ 'a.json': patient() }));
    expect(checked).toMatchObject({ profiles: [`${south.url}|${version}`], imported: ['south'] });
  });

  it('passes --set to the realm', () => {
    const cwd = project({ 'a.json': patient() });
    expect(run('validate a.json -r north', { cwd }).status).toBe(1);
    expect(run('validate a.json -r north --set needs=gender', { cwd }).status).toBe(0);
  });

  it('lists the guide versions when another is asked for', () => {
    const { status, stderr } = run('validate a.json -r north@3', { cwd: project({ 'a.json': patient() }) });
    expect([status, stderr]).toEqual([2, expect.stringContaining('It has 2.0.0, 1.0.0.')]);
  });

  it('finds a realm that pnpm linked, from a subfolder of the project', () => {
    const store = 'node_modules/.pnpm/@acme+west@3.1.4/node_modules/@acme/west';
    const west = thirdPartyRealm('west', store);
    const cwd = temporaryFolder({ ...west.files, 'data/a.json': claiming(west.url) });
    mkdirSync(join(cwd, 'node_modules/@acme'));
    symlinkSync(join(cwd, store), join(cwd, 'node_modules/@acme/west'));
    expect(check('a.json', join(cwd, 'data')).profiles).toEqual([`${west.url}|2.0.0`]);
  });
});

describe('FHIR 1.4.0', () => {
  const legacy = {
    'node_modules/old-realm/package.json': { name: 'old-realm', fhirRealm: './realm.json' },
    'node_modules/old-realm/realm.json': {
      name: 'old',
      fhirVersion: '1.4.0',
      canonicals: [],
      versions: [],
      defaultProfiles: {},
    },
    'old.json': { resourceType: 'Practitioner', practitionerRole: [{ specialty: [{ text: 'Pharmacy' }] }] },
    'typo.json': { resourceType: 'Practitioner', actve: true },
  };

  it('asks for --realm only when the resource fails as R4 and reads as 1.4.0', () => {
    const [old, typo] = check('old.json typo.json', temporaryFolder(legacy)).results;
    expect(old.valid).toBe(false);
    expect(old.issues[0]).toMatchObject({ rule: 'fhir-version', message: expect.stringContaining('--realm old') });
    expect(typo.issues.map((issue) => issue.rule)).not.toContain('fhir-version');
  });

  it('takes the version from --fhir-version, or from a package', () => {
    const cwd = temporaryFolder({ ...legacy, 'ig/package.json': { name: 'ig', fhirVersions: ['1.4.0'] } });
    expect(run('validate old.json --fhir-version 1.4', { cwd }).status).toBe(0);
    expect(run('validate old.json --ig ig', { cwd }).status).toBe(0);
  });
});

describe('realms', () => {
  it('lists each realm with its guide versions, settings and profiles', () => {
    const { stdout } = run('realms', { cwd: project({}) });
    expect(stdout).toContain(
      [
        'north  The north guide',
        '  Package   @acme/north@3.1.4',
        '  Guide     2.0.0 (default), 1.0.0, on FHIR 4.0.1',
        '  Settings  needs: The element that a Patient needs.',
        '  Profiles  NorthPatient',
      ].join('\n'),
    );
  });

  it.each([
    ['main.js', 'export * from "./unbuilt.js";', 'The realm south is left out. Cannot load'],
    ['realm.json', '{', 'Cannot read the realm manifest of'],
  ])('lists the others when the %s of one is broken, and says why', (file, text, reason) => {
    const cwd = project({ [`node_modules/@acme/south/${file}`]: text });
    const { status, stdout, stderr } = run('realms', { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('north  The north guide');
    expect(stdout).not.toContain('south');
    expect(stderr).toContain(reason);
    expect(run('realms south', { cwd }).status).toBe(2);
  });

  it('gives one realm as JSON', () => {
    expect(JSON.parse(run('realms south@1.0.0 -f json', { cwd: project({}) }).stdout)).toMatchObject([
      { guideVersion: '1.0.0', profiles: [{ name: 'SouthPatient', url: south.url, defaultFor: 'Patient' }] },
    ]);
  });
});
