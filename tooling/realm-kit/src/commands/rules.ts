import { writeText } from '../files.js';
import { importRealm, type RealmFolder } from '../realm-folder.js';
import { rulesFile, rulesText } from '../rules/list.js';

export async function writeRules(folder: RealmFolder): Promise<boolean> {
  const realm = await importRealm(folder);
  for (const version of realm.guideVersions) {
    writeText(folder.root, rulesFile(version), rulesText(realm.at(version)));
    console.log(`Wrote ${rulesFile(version)}`);
  }
  return true;
}
