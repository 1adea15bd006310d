import { expect, it } from 'vitest';
import { Guide } from '../../guide-reader/guide.js';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { loadRealm } from '../../setup/realms/load.js';
import { run, temporaryFolder } from '../../testing/command.js';
import { thirdPartyRealm } from '../../testing/resources.js';
import { buildTree } from './tree.js';

const explain = (line, files = {}) => run(`explain ${line}`, { cwd: temporaryFolder(files) });

it("draws a third party's profile, at the version asked for", () => {
  const { files, url } = thirdPartyRealm('north');
  expect(explain('NorthPatient', files).stdout).toContain('Patient\n└─ birthDate  1..1  date\n');
  expect(explain(`${url} --realm north@1.0.0`, files).stdout).toContain('Patient\n└─ name  1..*  HumanName\n');
  expect(explain('Patient --realm north --all', files).stdout).toMatch(
    /├─ gender +0\.\.1 +code\n.*\n.*codes: male, female/,
  );
});

it.each([
  [
    'MedMePharmacyAppointment',
    [/:appointmentMode +1\.\.1/, /codes: WALKIN, ROUTINE/, /invariant:walkin-no-slot/, /see erratum:walkin-no-slot/],
  ],
  [
    'fhir-ru-patient',
    [/sliced by pattern of type, closed/, /code +S +1\.\.1 +code, pattern "MR"/, /guide:snils-checksum/],
  ],
  ['MedicationOrder --fhir-version 1.4', [/FHIR 1\.4\.0/, /dateWritten/]],
  ['required', [/Severity +error/, /Validation_VAL_Profile_Minimum/]],
  ['invariant:per-1', [/start <= end/, /On +Period/]],
  ['invariant:ele-1', [/^empty-element/]],
  ['guide:snils-checksum', [/Patient\.identifier:snilsNumber\.value/]],
  ['erratum:walkin-no-slot', [/^erratum:walkin-no-slot/, /Published/, /Intended/, /Evidence/]],
  ['invariant:ca-baseline-name', [/ca-baseline 1\.1\.0/]],
])('explains %s', (line, expected) => {
  const { status, stdout } = explain(line);
  expect(status).toBe(0);
  for (const part of expected) expect(stdout).toMatch(part);
});

it.each([
  ['requird', 'Did you mean required?'],
  ['invariant:per1', 'Did you mean invariant:per-1?'],
  ['medme', 'is a realm'],
])('advises on %s', (line, advice) => {
  expect(explain(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
});

it('has a row for each element that a profile of any realm constrains', async () => {
  for (const installed of new InstalledRealms().all()) {
    const guide = Guide.of(await loadRealm({ installed }));
    for (const shape of guide.shapes()) {
      const rules = guide.rulesOf(shape);
      const prohibited = rules.filter(({ text }) => text === 'prohibited').map(({ element }) => element);
      const shown = rules.filter(({ element }) => !prohibited.some((id) => element !== id && element.startsWith(id)));
      const names = buildTree(shape, guide, false).map(({ name }) => name);
      expect(names).toEqual(expect.arrayContaining(shown.map(({ element }) => /:?[^.:]+$/.exec(element)![0])));
    }
  }
});
