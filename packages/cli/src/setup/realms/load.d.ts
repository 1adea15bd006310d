import type { FhirBase, Realm } from '@fhir-realms/core';
import { InstalledRealms, type InstalledRealm } from './installed.js';
export declare const R4 = '4.0.1';
export declare const R2B = '1.4.0';
/** A realm at one guide version, not yet imported. */
export interface RealmChoice {
  installed: InstalledRealm;
  /** Absent for the default. */
  guideVersion?: string | undefined;
}
/** From `name` or `name@guideVersion`. */
export declare function chooseRealm(request: string, realms: InstalledRealms): RealmChoice;
/** The realms that a profile's URL belongs to, each at the guide version that the URL points to. */
export declare function realmsOfProfile(profile: string, realms: InstalledRealms): RealmChoice[];
/** Imports a realm. Of the settings, it takes those that it declares. */
export declare function loadRealm(
  { installed, guideVersion }: RealmChoice,
  settings?: Readonly<Record<string, string>>,
): Promise<Realm>;
export declare function declaresSetting({ manifest }: InstalledRealm, name: string): boolean;
/** The release that a version such as `4.0`, `R4` or `1.4.0` stands for. */
export declare function releaseOf(version: string, origin?: string): string;
/** R4 comes with this program. 1.4.0 comes with a realm that is built on it, or is installed by itself. */
export declare function loadBase(release: string, realms: InstalledRealms): Promise<FhirBase>;
export declare function folderOfR2b(realms: InstalledRealms): string;
