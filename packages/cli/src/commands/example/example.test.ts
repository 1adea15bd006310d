import { convert } from '@fhir-realms/core';
import { describe, expect, it } from 'vitest';
import { Guide } from '../../guide-reader/guide.js';
import { importPackage } from '../../setup/realms/import-package.js';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { loadRealm } from '../../setup/realms/load.js';
import { EMPTY_SETUP } from '../../setup/setup.js';
import { Validators } from '../../setup/validators.js';
import { errorsOf, run, temporaryFolder } from '../../testing/command.js';
import { chooseExample } from './run.js';

const realms = new InstalledRealms();
const versions = realms
  .all()
  .flatMap((installed) =>
    installed.manifest.versions.map(({ version }) => [installed.manifest.name, version, installed] as const),
  );

it.each(versions)(
  '%s %s has for each resource profile an example that is valid with no flag',
  async (_, guideVersion, installed) => {
    const guide = Guide.of(await loadRealm({ installed, guideVersion }));
    const { fixtures } = await importPackage<any>(installed.folder, './fixtures');
    const validators = await Validators.create(EMPTY_SETUP, realms);
    for (const shape of guide.shapes().filter(({ kind }) => kind === 'resource')) {
      const example = chooseExample({ guide, installed, shape }, fixtures);
      expect.soft(example, shape.name).toBeDefined();
      for (const to of example ? (['json', 'xml'] as const) : []) {
        const result = await validators.validate(convert(example!, { base: guide.base, to }).text!);
        expect.soft(errorsOf(result), shape.name).toEqual([]);
        expect.soft(result.profiles).toContain([shape.url, shape.version].filter(Boolean).join('|'));
      }
    }
  },
);

describe('example', () => {
  it('writes the format that the name of its output tells', () => {
    const cwd = temporaryFolder();
    expect(run('example Patient --realm medme -o p.xml', { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(run('convert p.xml', { cwd }).stdout).toBe(run('example MedMePharmacyPatient', { cwd }).stdout);
  });

  it('gives a resource that uses an extension', () => {
    const { stdout, stderr } = run('example AppointmentMode', { cwd: temporaryFolder() });
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('/appointment-mode"'),
      expect.stringContaining('uses it'),
    ]);
  });

  it('gives a resource that uses a data type', () => {
    expect(JSON.parse(run('example SharedHealthAddress', { cwd: temporaryFolder() }).stdout).address).not.toHaveLength(
      0,
    );
  });

  it.each([
    ['Patient', '--realm medme for MedMePharmacyPatient'],
    ['MedMePatient', 'Did you mean MedMePharmacyPatient?'],
    ['MCSDProcessCareServices --realm mcsd@3.9.1-current', '--realm mcsd@4.0.0'],
  ])('says what to ask for in place of %s', (line, advice) => {
    expect(run(`example ${line}`, { cwd: temporaryFolder() })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(advice),
    });
  });
});
