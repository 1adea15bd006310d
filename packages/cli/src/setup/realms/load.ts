import { checkFormat, claimOf, CORE_STRUCTURES, UsageError, type Realm } from '@fhir-realms/core';
import { importPackage } from './import-package.js';
import type { InstalledRealm, InstalledRealms } from './installed.js';

/** A realm at one guide version, not yet imported. */
export interface RealmChoice {
  installed: InstalledRealm;
  /** Absent for the default. */
  guideVersion?: string | undefined;
}

/** From `name` or `name@guideVersion`. */
export function chooseRealm(request: string, realms: InstalledRealms): RealmChoice {
  const at = request.lastIndexOf('@');
  const [name, guideVersion] = at > 0 ? [request.slice(0, at), request.slice(at + 1)] : [request];
  const installed = realms.named(name);
  const versions = installed.manifest.versions.map(({ version }) => version);
  if (guideVersion === undefined || versions.includes(guideVersion)) return { installed, guideVersion };
  throw new UsageError(`The realm ${name} has no guide version "${guideVersion}". It has ${versions.join(', ')}.`);
}

/** The realms that a profile's URL belongs to, each at the guide version that the URL points to. */
export function realmsOfProfile(profile: string, realms: InstalledRealms): RealmChoice[] {
  if (profile.startsWith(CORE_STRUCTURES)) return [];
  return realms
    .filter(({ manifest }) => claimOf(manifest, profile) !== undefined)
    .map((installed) => ({ installed, ...claimOf(installed.manifest, profile) }));
}

/** Imports a realm. Of the settings, it takes those that it declares. */
export async function loadRealm(
  { installed, guideVersion }: RealmChoice,
  settings: Readonly<Record<string, string>> = {},
): Promise<Realm> {
  const { realm } = await importPackage<{ realm?: Realm }>(installed.folder);
  if (!realm) throw new UsageError(`${installed.packageName} is marked as a realm, but does not export "realm".`);
  checkFormat(realm);
  const versioned = guideVersion === undefined ? realm : realm.at(guideVersion);
  const own = Object.entries(settings).filter(([name]) => declaresSetting(installed, name));
  return own.length > 0 ? versioned.with(Object.fromEntries(own)) : versioned;
}

export function declaresSetting({ manifest }: InstalledRealm, name: string): boolean {
  return Object.hasOwn(manifest.settings ?? {}, name);
}
