import { findRelease, isObject, UsageError, type FhirVersion, type JsonObject } from '@fhir-realms/core';
import { loadPackages, type FhirPackage } from '@fhir-realms/core/node';
import { checkInstalled, releaseOf } from './realms/bases.js';
import type { InstalledRealms } from './realms/installed.js';
import { chooseRealm, declaresSetting, loadRealm, realmsOfProfile, type RealmChoice } from './realms/load.js';
import type { Setup } from './setup.js';

/** A setup with its names looked up and its files read. */
export interface ResolvedSetup {
  /** The realms that apply their default profiles. */
  asked: RealmChoice[];
  /** The realms that hold the profiles asked for. */
  implied: RealmChoice[];
  packages: (JsonObject | string)[][];
  /** The FHIR versions that an input may have. Empty where nothing narrows them. */
  releases: FhirVersion[];
  notes: string[];
}

export async function resolveSetup(setup: Setup, realms: InstalledRealms): Promise<ResolvedSetup> {
  const asked = setup.realms.map((request) => chooseRealm(request, realms));
  checkSettings(setup, asked, realms);
  const loaded =
    setup.definitions.length > 0
      ? await loadPackages(setup.definitions, { recurse: setup.recurse, limits: setup.options.limits })
      : undefined;
  const packages = (loaded?.packages ?? []).map(({ definitions }) => definitions.map(({ resource }) => resource));

  const implied = await realmsHolding(setup.profiles, { asked, packages }, realms);

  const ofRealms = [...new Set((asked.length > 0 ? asked : implied).map(releaseOfRealm))];
  const stated = setup.fhirVersion === undefined ? undefined : releaseOf(setup.fhirVersion);
  const clash = asked.find((choice) => stated && releaseOfRealm(choice) !== stated);
  if (clash) {
    throw new UsageError(
      `The realm ${clash.installed.manifest.name} is on FHIR ${releaseOfRealm(clash)}, not ${stated}.`,
    );
  }
  const releases = stated ? [stated] : ofRealms.length > 0 ? ofRealms : releasesOfPackages(loaded?.packages ?? []);
  for (const release of releases) if (!ofRealms.includes(release)) checkInstalled(release, realms);
  return { asked, implied, packages, releases, notes: loaded?.notes ?? [] };
}

/** The first package that states a FHIR version decides. It may state several, of which one will do. */
function releasesOfPackages(packages: readonly FhirPackage[]): FhirVersion[] {
  const { fhirVersion, fhirVersions = [] } = packages.find((one) => one.fhirVersion) ?? {};
  if (fhirVersion === undefined) return [];
  return [
    releaseOf(
      [fhirVersion, ...fhirVersions].find((version) => findRelease(version)) ?? fhirVersion,
      "The definitions' FHIR version",
    ),
  ];
}

/** The realms that hold these profiles, which are given by URL or by name. */
export async function realmsHolding(
  profiles: readonly string[],
  { asked, packages }: Pick<ResolvedSetup, 'asked' | 'packages'>,
  realms: InstalledRealms,
): Promise<RealmChoice[]> {
  const implied: RealmChoice[] = [];
  for (const profile of profiles) {
    if (profile.includes(':')) implied.push(...realmsOfProfile(profile, realms));
    else if (asked.length === 0 && !packages.flat().some((resource) => hasName(resource, profile))) {
      implied.push(...(await realmWithName(profile, realms)));
    }
  }
  return implied;
}

export function releaseOfRealm({ installed }: RealmChoice): FhirVersion {
  return installed.manifest.fhirVersion;
}

function checkSettings({ settings }: Setup, asked: readonly RealmChoice[], realms: InstalledRealms): void {
  for (const name of Object.keys(settings)) {
    if (realms.filter((realm) => declaresSetting(realm, name)).length > 0) continue;
    const candidates = asked.length > 0 ? asked.map(({ installed }) => installed) : realms.all();
    const known = candidates.flatMap(({ manifest }) =>
      Object.keys(manifest.settings ?? {}).map((own) => `${own} (${manifest.name})`),
    );
    throw new UsageError(
      `No realm has the setting "${name}".${known.length > 0 ? ` There is ${known.join(', ')}.` : ''}`,
    );
  }
}

function hasName(resource: JsonObject | string, name: string): boolean {
  return isObject(resource) ? resource['name'] === name : resource.includes(`"${name}"`);
}

/** A manifest names only the default profiles, so any other name takes importing the realms. */
async function realmWithName(name: string, realms: InstalledRealms): Promise<RealmChoice[]> {
  const owners = realms.filter(({ manifest }) => Object.values(manifest.defaultProfiles).includes(name));
  for (const installed of owners.length > 0 ? [] : realms.all()) {
    if (Object.hasOwn((await loadRealm({ installed })).profiles, name)) owners.push(installed);
  }
  if (owners.length > 1) {
    const names = owners.map(({ manifest }) => manifest.name).join(' and ');
    throw new UsageError(`The realms ${names} each have a profile "${name}". Choose one with --realm.`);
  }
  return owners.map((installed) => ({ installed }));
}
