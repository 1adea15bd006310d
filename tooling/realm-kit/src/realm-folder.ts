import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findRelease, stringAt, type FhirBase, type Realm } from '@fhir-realms/core';
import { readObject } from './files.js';
import { parseManifest, type Manifest } from './manifest.js';
import { RealmError } from './realm-error.js';

/** A realm package's source. */
export interface RealmFolder {
  root: string;
  packageName: string;
  manifest: Manifest;
}

export function openRealm(root: string): RealmFolder {
  const manifest = parseManifest(readObject(root, 'realm.json'));
  return { root, manifest, packageName: stringAt(readObject(root, 'package.json'), 'name') ?? manifest.name };
}

/** The FHIR release, as the realm's own package finds it. */
export async function importBase(realm: RealmFolder): Promise<FhirBase> {
  const exported = (await import(pathToFileURL(entryOfBase(realm)).href)) as Record<string, FhirBase>;
  return exported[findRelease(realm.manifest.fhirVersion).exportName] as FhirBase;
}

export function entryOfBase({ root, manifest }: RealmFolder): string {
  const { packageName } = findRelease(manifest.fhirVersion);
  try {
    return createRequire(join(root, 'package.json')).resolve(packageName);
  } catch {
    throw new RealmError(`FHIR ${manifest.fhirVersion} needs ${packageName}: depend on it, install and build it.`);
  }
}

/** The realm as it ships, prose rules included. */
export async function importRealm({ root }: RealmFolder): Promise<Realm> {
  const entry = join(root, 'dist', 'index.js');
  if (!existsSync(entry)) throw new RealmError(`The realm is not built: run "pnpm build" in ${root}.`);
  return ((await import(pathToFileURL(entry).href)) as { realm: Realm }).realm;
}
