import type { PackedDefinitions } from '../compile/packed.js';
import type { Erratum } from '../model/erratum.js';
import type { RealmSetting } from '../model/manifest.js';

/** What realm-kit compiles a realm to. Plain JSON. */
export interface RealmData {
  format: number;
  name: string;
  packageName: string;
  settings: Record<string, RealmSetting>;
  /** The default first. */
  versions: [GuideVersionData, ...GuideVersionData[]];
}

export interface GuideVersionData {
  version: string;
  /** Where its URLs start. */
  canonical: string;
  /** URLs, by computable name. */
  profiles: Record<string, string>;
  /** URLs, by resource type. */
  defaultProfiles: Record<string, string>;
  definitions: PackedDefinitions;
  errata?: Erratum[];
  /** The definitions that the errata change, as they were meant. */
  intended?: PackedDefinitions;
}
