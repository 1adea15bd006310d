import { expect, test } from 'vitest';
import { realmFolder, rulesOf } from '../testing/realm.js';

const files = {
  'profiles/patient.fsh': `Alias: $Lost = http://other.test/lost
Profile: ClinicPatient
Parent: Patient
Id: patient
* extension contains $Lost named lost 0..1`,
};

test('a slice may name an extension that is known to be missing, and the realm gains no definition of it', async () => {
  const rules = await rulesOf(realmFolder(files, { knownMissing: { 'http://other.test/*': 'Not published.' } }));
  expect(Object.values(rules)).toEqual([
    expect.arrayContaining(['Patient.extension:lost Extension meets http://other.test/lost']),
  ]);
  await expect(rulesOf(realmFolder(files))).rejects.toThrow('unable to locate extension definition');
});
