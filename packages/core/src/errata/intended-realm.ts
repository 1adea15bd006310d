import type { DefinitionKind, DefinitionKinds, DefinitionSource } from '../model/definitions.js';
import type { Realm } from '../model/realm.js';

/** A realm with each definition that an erratum changes, in any guide version, as it was meant. */
export function asIntended(realm: Realm): Realm {
  const { definitions: published } = realm;
  const meant = <Kind extends DefinitionKind>(kind: Kind, found: DefinitionKinds[Kind]): DefinitionKinds[Kind] =>
    versionHolding(realm, kind, found)?.intended?.find(kind, String(found.url)) ?? found;
  const definitions: DefinitionSource = {
    find(kind, canonical) {
      const found = published.find(kind, canonical);
      return found && meant(kind, found);
    },
    versions: (kind, url) => published.versions(kind, url).map((found) => meant(kind, found)),
    urls: (kind) => published.urls(kind),
  };
  return { ...realm, definitions };
}

/** The realm at its own guide version, then at the others. */
export function versionsOf(realm: Realm): Realm[] {
  const others = realm.guideVersions.filter((version) => version !== realm.guideVersion);
  return [realm, ...others.map((version) => realm.at(version))];
}

/** The guide version that published this very definition. A user's copy of it has none. */
export function versionHolding<Kind extends DefinitionKind>(
  realm: Realm,
  kind: Kind,
  definition: DefinitionKinds[Kind],
): Realm | undefined {
  return versionsOf(realm).find(({ definitions }) => definitions.find(kind, String(definition.url)) === definition);
}
