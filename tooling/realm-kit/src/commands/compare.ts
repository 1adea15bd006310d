import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileDefinitions, listRealmRules, type JsonObject, type Realm } from '@fhir-realms/core';
import { readPackage } from '@fhir-realms/core/node';
import { checkExamples } from '../fixtures/examples.js';
import type { GuideVersion } from '../manifest.js';
import { RealmError } from '../realm-error.js';
import { importRealm, type RealmFolder } from '../realm-folder.js';
import { differences, unpublished } from '../rules/differences.js';

/** Beside the repository, from `packages/realms/<name>`. */
const REFERENCE_MATERIAL = '../../../../shared/reference';

/**
 * Compares the realm's rules with those compiled from the guide's own files. A realm's profiles state the rules as
 * published, and its errata stand apart from them, so there must be no difference at all.
 */
export async function compareRealm(folder: RealmFolder, material = REFERENCE_MATERIAL): Promise<boolean> {
  const { root, manifest } = folder;
  if (!existsSync(resolve(root, material))) {
    if (material !== REFERENCE_MATERIAL) throw new RealmError(`There is no folder ${material}.`);
    console.log(`${manifest.name}: not compared, because the reference material is not at ${resolve(root, material)}.`);
    return true;
  }
  const realm = await importRealm(folder);
  const published = resolve(root, material);
  const outcomes = [];
  for (const version of manifest.versions) {
    const selected = realm.at(version.version);
    outcomes.push(await compareRules(selected, published, version), tryExamples(selected, published, version));
  }
  return outcomes.every(Boolean);
}

async function compareRules(
  realm: Realm,
  material: string,
  { version, reference, partial = false, restamped = false }: GuideVersion,
): Promise<boolean> {
  const { name, base } = realm;
  if (reference === undefined) {
    console.log(`${name} ${version}: not compared, because realm.json names no published definitions.`);
    return true;
  }
  const files = await readPublished(join(material, reference), version);
  const resources = restamped ? files.map((resource) => ({ ...resource, version })) : files;
  const definitions = compileDefinitions(resources, base.definitions, { pinVersions: true });
  const ours = listRealmRules({ ...realm, proseRules: [] });
  // What a partial realm leaves out is not compiled, so it may be broken.
  const compared = partial ? { ...definitions, urls: realm.definitions.urls } : definitions;
  const published = listRealmRules({ base, definitions: compared, proseRules: [], errata: [] });

  const found = differences(ours, published, partial);
  const extra = unpublished(ours, published);
  const count = ours.profiles.length + ours.valueSets.length + ours.codeSystems.length - extra.length;
  console.log(`${name} ${version}: ${found.length} of ${count} definitions differ from ${reference}.`);
  for (const difference of found) console.log(difference);
  for (const key of extra) console.log(`Not compared, because it is not published there: ${key}`);
  return found.length === 0 && count > 0;
}

function tryExamples(realm: Realm, material: string, { version, examples }: GuideVersion): boolean {
  if (!examples) return true;
  const { count, faults } = checkExamples(realm, material, examples);
  console.log(`${realm.name} ${version}: ${faults.length} surprises in the ${count} examples of ${examples.folder}.`);
  for (const fault of faults) console.log(`  ${fault}`);
  return faults.length === 0;
}

async function readPublished(location: string, version: string): Promise<JsonObject[]> {
  const { definitions, problems } = await readPackage(location);
  if (problems.length > 0) throw new RealmError(problems.join('\n'));
  return definitions.map(({ path, resource }) => {
    if (typeof resource === 'string') throw new RealmError(`${join(location, path)}: only JSON can be compared.`);
    return { version, ...resource };
  });
}
