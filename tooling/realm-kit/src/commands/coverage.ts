import { measureCoverage } from '../fixtures/coverage.js';
import { readTables } from '../fixtures/read.js';
import { importRealm, type RealmFolder } from '../realm-folder.js';

/** For one profile, or for those that the manifest lists as fully covered. */
export async function showCoverage(folder: RealmFolder, profile?: string): Promise<boolean> {
  const realm = await importRealm(folder);
  const tables = readTables(folder, (version) => realm.at(version).profiles);
  const names = profile ? [profile] : (folder.manifest.fullyCovered ?? []);
  if (names.length === 0) console.log('Name a profile, or list some under "fullyCovered" in realm.json.');
  let isCovered = true;
  for (const name of names) {
    const { broken, excused, faults } = measureCoverage(realm, tables, name);
    console.log(`${name}: fixtures break ${broken} constraints; ${excused} cannot be broken.`);
    for (const fault of faults) console.log(`  ${fault}`);
    isCovered &&= faults.length === 0;
  }
  return isCovered;
}
