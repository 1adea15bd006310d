import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findRelease, RELEASES, UsageError, type FhirBase, type FhirVersion } from '@fhir-realms/core';
import { entryOf, importPackage } from './import-package.js';
import { InstalledRealms } from './installed.js';

/** The release that comes with this program, and that is assumed where nothing tells. */
export const R4 = '4.0.1';

export const FHIR_VERSIONS = RELEASES.map(({ fhirVersion }) => fhirVersion);

/** The release that a version such as `4.0`, `R4` or `1.4.0` stands for. */
export function releaseOf(version: string, origin = 'FHIR version'): FhirVersion {
  const release = findRelease(version);
  if (release) return release.fhirVersion;
  throw new UsageError(
    `${origin} ${version} is not supported. The supported versions are ${FHIR_VERSIONS.join(', ')}.`,
  );
}

export async function loadBase(version: string, realms: InstalledRealms): Promise<FhirBase> {
  const release = releaseOf(version);
  if (release === R4) return (await import('@fhir-realms/fhir-r4')).r4;
  const { exportName, packageName } = findRelease(release);
  const base = (await importPackage<Record<string, FhirBase>>(requireBase(release, realms)))[exportName];
  if (!base) throw new UsageError(`${packageName} does not export "${exportName}".`);
  return base;
}

/** The main file of a release's base. */
export function entryOfBase(release: FhirVersion, realms: InstalledRealms): string {
  const entry = release === R4 ? undefined : entryOf(requireBase(release, realms));
  return entry ?? fileURLToPath(import.meta.resolve(findRelease(release).packageName));
}

/** R4 first. Finding them imports none. */
export function installedReleases(realms: InstalledRealms): [FhirVersion, ...FhirVersion[]] {
  return [R4, ...FHIR_VERSIONS.filter((release) => release !== R4 && folderOfBase(release, realms))];
}

/** Throws unless the release is installed. */
export function checkInstalled(release: FhirVersion, realms: InstalledRealms): void {
  if (release !== R4) requireBase(release, realms);
}

function requireBase(release: FhirVersion, realms: InstalledRealms): string {
  const folder = folderOfBase(release, realms);
  if (folder) return folder;
  throw new UsageError(
    `FHIR ${release} is not installed. Add it with: npm install ${findRelease(release).packageName}`,
  );
}

/** A base is installed by itself, or comes with a realm that is built on it. */
function folderOfBase(release: FhirVersion, realms: InstalledRealms): string | undefined {
  const { packageName } = findRelease(release);
  const besideRealms = (): InstalledRealms =>
    new InstalledRealms(
      realms.filter(({ manifest }) => manifest.fhirVersion === release).map(({ folder }) => realpathSync(folder)),
    );
  return realms.folderOf(packageName) ?? besideRealms().folderOf(packageName);
}
