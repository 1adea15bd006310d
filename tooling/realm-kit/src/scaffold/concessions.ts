import { profilesByName } from '../build/names.js';
import { compileVersion, readDefinitions } from '../build/version.js';
import { withoutFixtures } from '../checks/fixtures.js';
import { findFaults } from '../checks/index.js';
import { readTables } from '../fixtures/read.js';
import type { Manifest } from '../manifest.js';
import { importBase, type RealmFolder } from '../realm-folder.js';
import { foldersOf } from '../sources/folders.js';

type Concessions = Pick<Manifest, 'knownMissing' | 'knownFaults' | 'awaitingFixtures'>;

/** What a manifest must admit to for a guide to build as it was published: the author's list of work. */
export async function concessionsFor(realm: RealmFolder): Promise<Concessions> {
  const [version] = realm.manifest.versions;
  const base = await importBase(realm);
  const definitions = compileVersion(await readDefinitions(realm, version, foldersOf(realm, version)), base);
  const faults = findFaults(definitions, base, realm.manifest.canonicals);
  const profiles = profilesByName(definitions);

  const missing = faults.flatMap(({ missing: url }) => (url ? [[url, 'Not published with the guide.'] as const] : []));
  const others = faults.flatMap(({ id, message, missing: url }) =>
    url ? [] : [[id, `As published. ${message}`] as const],
  );
  const awaiting = withoutFixtures(definitions, readTables(realm, () => profiles).cases).map(({ name }) => name);
  return {
    ...(missing.length > 0 && { knownMissing: Object.fromEntries(missing) }),
    ...(others.length > 0 && { knownFaults: Object.fromEntries(others) }),
    ...(awaiting.length > 0 && { awaitingFixtures: awaiting }),
  };
}
