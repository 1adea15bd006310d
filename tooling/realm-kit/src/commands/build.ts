import { DATA_FORMAT, type FhirBase, type GuideVersionData, type RealmData } from '@fhir-realms/core';
import { packDefinitions } from '@fhir-realms/core/build';
import { bundle } from '../build/bundle.js';
import { writeGenerated } from '../build/generate.js';
import { defaultProfilesOf, profilesByName } from '../build/names.js';
import { noticeOf } from '../build/notice.js';
import { compileVersion, readDefinitions } from '../build/version.js';
import { zodModules } from '../build/zod.js';
import { strayProseRules } from '../checks/prose-rules.js';
import { unexcusedFaults, type CompiledVersion } from '../checks/report.js';
import { buildErrata } from '../errata/build.js';
import { writeText } from '../files.js';
import { readTables } from '../fixtures/read.js';
import type { GuideVersion } from '../manifest.js';
import { importBase, importRealm, type RealmFolder } from '../realm-folder.js';
import { canonicalOf, foldersOf } from '../sources/folders.js';

interface BuiltVersion extends CompiledVersion {
  data: GuideVersionData;
}

/** Several realms build much sooner in one process than in one each, since SUSHI loads and warms up once. */
export async function buildRealms(realms: readonly RealmFolder[]): Promise<boolean> {
  for (const realm of realms) if (!(await buildRealm(realm))) return false;
  return true;
}

/** The checks come last, so that an author can try a realm that still has faults. */
async function buildRealm(realm: RealmFolder): Promise<boolean> {
  const { root, manifest, packageName } = realm;
  const base = await importBase(realm);
  const first = await buildVersion(realm, manifest.versions[0], base);
  const others: BuiltVersion[] = [];
  for (const version of manifest.versions.slice(1)) others.push(await buildVersion(realm, version, base));

  const versions: RealmData['versions'] = [first.data, ...others.map(({ data }) => data)];
  const { cases } = readTables(realm, (name) => versions.find(({ version }) => version === name)?.profiles ?? {});
  const data = { format: DATA_FORMAT, name: manifest.name, packageName, settings: manifest.settings ?? {}, versions };
  writeGenerated(
    root,
    data,
    cases.map(({ fixture }) => fixture),
    zodModules([first, ...others], base, data.settings),
  );
  writeText(root, 'NOTICE', noticeOf(realm));
  bundle(root);

  const faults = [
    ...unexcusedFaults(manifest, base, [first, ...others], cases),
    ...strayProseRules(await importRealm(realm)),
  ];
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
}

async function buildVersion(realm: RealmFolder, version: GuideVersion, base: FhirBase): Promise<BuiltVersion> {
  console.error(`Compiling ${realm.manifest.name} ${version.version}`);
  const sources = await readDefinitions(realm, version, foldersOf(realm, version));
  const definitions = compileVersion(sources, base);
  const errata = await buildErrata(realm, version, definitions, base);
  const data = {
    version: version.version,
    canonical: canonicalOf(realm, version),
    profiles: profilesByName(definitions),
    defaultProfiles: defaultProfilesOf(realm.manifest, version, definitions),
    definitions: packDefinitions(definitions),
    ...errata.data,
  };
  return { sources, definitions, intended: errata.intended, data };
}
