import type { FhirVersion } from './releases.js';

/** A realm package's `realm.json`: what can be known about the realm without importing it. */
export interface RealmManifest {
  name: string;
  title: string;
  /** An ISO 3166 country code, or UN M49's `001` for the world. */
  jurisdiction: string;
  fhirVersion: FhirVersion;
  /** A `meta.profile` that starts with one of these belongs to this realm. */
  canonicals: string[];
  /** The default first. */
  versions: GuideVersionManifest[];
  /** Computable names, by resource type. */
  defaultProfiles: Record<string, string>;
  settings?: Record<string, RealmSetting> | undefined;
  /** Why each definition is not in the realm, by URL, or by a prefix that ends in `*`. */
  knownMissing?: Record<string, string> | undefined;
  sources: { title: string; url: string; licence: string }[];
}

export interface GuideVersionManifest {
  version: string;
  /** Where this version's URLs start, if not at the first of `canonicals`. */
  canonical?: string | undefined;
  /** In place of the realm's. */
  defaultProfiles?: Record<string, string> | undefined;
}

/** Something that a guide fixes to one site's value, where each site has its own. */
export interface RealmSetting {
  description: string;
  /** The site's value takes the place of this text at the start of every fixed and pattern value. */
  replaces: string;
}
