import { openDefinitions } from '../compile/packed.js';
import type { FhirBase } from '../model/definitions.js';
import type { ProseRule, Realm } from '../model/realm.js';
import { UsageError } from '../model/usage-error.js';
import type { RealmData } from './data.js';
import { replacementsFor, withReplacements, type Replacements } from './settings.js';
import { acrossVersions } from './versions.js';

export interface RealmParts {
  data: RealmData;
  base: FhirBase;
  proseRules?: readonly ProseRule[];
}

/** A realm at its default guide version. No definition is unpacked before it is used. */
export function defineRealm(parts: RealmParts): Realm {
  return selector(parts, {})(parts.data.versions[0].version);
}

/** Gives each version of a realm with one set of settings, as the same object each time. */
function selector(parts: RealmParts, replacements: Replacements): (guideVersion: string) => Realm {
  const { data, base, proseRules = [] } = parts;
  const guideVersions = data.versions.map(({ version }) => version);
  const sources = data.versions.map((version) => ({
    ...version,
    definitions: withReplacements(openDefinitions(version.definitions), replacements),
  }));
  const realms = sources.map((source): Realm => ({
    format: data.format,
    name: data.name,
    packageName: data.packageName,
    base,
    guideVersion: source.version,
    guideVersions,
    definitions: acrossVersions(source, sources),
    profiles: source.profiles,
    defaultProfiles: source.defaultProfiles,
    proseRules,
    errata: source.errata ?? [],
    ...(source.intended && { intended: withReplacements(openDefinitions(source.intended), replacements) }),
    at,
    with: (settings) =>
      Object.keys(settings).length === 0
        ? at(source.version)
        : selector(parts, { ...replacements, ...replacementsFor(data, settings) })(source.version),
  }));

  function at(guideVersion: string): Realm {
    const realm = realms[guideVersions.indexOf(guideVersion)];
    if (realm) return realm;
    throw new UsageError(
      `The realm ${data.name} has no guide version "${guideVersion}". It has ${guideVersions.join(', ')}.`,
    );
  }
  return at;
}
