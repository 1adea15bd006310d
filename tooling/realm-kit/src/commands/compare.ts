import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileDefinitions, listRealmRules, type JsonObject } from '@fhir-realms/core';
import { readPackage } from '@fhir-realms/core/node';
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
  let isSame = true;
  for (const { version, reference, partial = false } of manifest.versions) {
    const title = `${manifest.name} ${version}`;
    if (reference === undefined) {
      console.log(`${title}: not compared, because realm.json names no published definitions.`);
      continue;
    }
    const { base, definitions: own } = (await importRealm(folder)).at(version);
    const resources = await readPublished(join(resolve(root, material), reference), version);
    const definitions = compileDefinitions(resources, base.definitions, { pinVersions: true });
    const ours = listRealmRules({ base, definitions: own, proseRules: [], errata: [] });
    const published = listRealmRules({ base, definitions, proseRules: [], errata: [] });

    const found = differences(ours, published, partial);
    const [count, extra] = [
      ours.profiles.length + ours.valueSets.length + ours.codeSystems.length,
      unpublished(ours, published),
    ];
    console.log(
      `${title}: ${found.length} differences in ${count - extra.length} definitions compared with ${reference}.`,
    );
    for (const difference of found) console.log(difference);
    for (const key of extra) console.log(`Not compared, because it is not published there: ${key}`);
    isSame &&= found.length === 0;
  }
  return isSame;
}

async function readPublished(location: string, version: string): Promise<JsonObject[]> {
  const { definitions, problems } = await readPackage(location);
  if (problems.length > 0) throw new RealmError(problems.join('\n'));
  return definitions.map(({ path, resource }) => {
    if (typeof resource === 'string') throw new RealmError(`${join(location, path)}: only JSON can be compared.`);
    return { version, ...resource };
  });
}
