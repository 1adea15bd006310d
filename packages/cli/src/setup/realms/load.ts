import { realpathSync } from 'node:fs';
import { checkFormat, claimOf, CORE_STRUCTURES, UsageError, type FhirBase, type Realm } from '@fhir-realms/core';
import { importPackage } from './import-package.js';
import { InstalledRealms, type InstalledRealm } from './installed.js';

export const R4 = '4.0.1';
export const R2B = '1.4.0';

const R2B_PACKAGE = '@fhir-realms/fhir-r2b';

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

/** The release that a version such as `4.0`, `R4` or `1.4.0` stands for. */
export function releaseOf(version: string, origin = 'FHIR version'): string {
  const release = supportedRelease(version);
  if (release) return release;
  throw new UsageError(`${origin} ${version} is not supported. The supported versions are ${R4} and ${R2B}.`);
}

export function supportedRelease(version: string): string | undefined {
  if (/^(?:4\.0(?:\.[01])?|r4)$/i.test(version)) return R4;
  return /^(?:1\.4(?:\.0)?|r2b)$/i.test(version) ? R2B : undefined;
}

/** R4 comes with this program. 1.4.0 comes with a realm that is built on it, or is installed by itself. */
export async function loadBase(release: string, realms: InstalledRealms): Promise<FhirBase> {
  if (release === R4) return (await import('@fhir-realms/fhir-r4')).r4;
  return (await importPackage<{ r2b: FhirBase }>(folderOfR2b(realms))).r2b;
}

export function folderOfR2b(realms: InstalledRealms): string {
  const besideRealms = (): InstalledRealms =>
    new InstalledRealms(
      realms.filter(({ manifest }) => manifest.fhirVersion === R2B).map(({ folder }) => realpathSync(folder)),
    );
  const folder = realms.folderOf(R2B_PACKAGE) ?? besideRealms().folderOf(R2B_PACKAGE);
  if (!folder) throw new UsageError(`FHIR ${R2B} is not installed. Add it with: npm install ${R2B_PACKAGE}`);
  return folder;
}
