import type { Options, RealmManifest } from '@fhir-realms/core';

/** What `site-index.js` exports as `index`. The command line writes it beside the page. Paths start from there. */
export interface SiteIndex {
  realms: SiteRealm[];
  /** The FHIR base for a resource that belongs to no realm. */
  base: string;
  /** Those that may be picked in its place, by FHIR version. */
  bases: Record<string, string>;
  /** A module that exports further definitions as `packages`. */
  packages?: string;
  /** Each realm takes those that it declares. */
  settings: Record<string, string>;
  options: Options;
  /** What is picked when the page opens. */
  start: Choice;
}

export interface SiteRealm {
  manifest: RealmManifest;
  module: string;
  fixtures?: string | undefined;
}

/** What is absent is left to the resource's `meta.profile`, or to the realm's defaults. */
export interface Choice {
  realm?: string | undefined;
  version?: string | undefined;
  profile?: string | undefined;
  /** Counts only where no realm is picked. */
  fhirVersion?: string | undefined;
}

export const INDEX_MODULE = 'site-index.js';

/** Imports a file that is beside the page, and that its build knows nothing of. */
export function importBeside<Exports>(path: string): Promise<Exports> {
  return import(/* @vite-ignore */ new URL(path, location.href).href) as Promise<Exports>;
}
