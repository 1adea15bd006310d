import type { DefinitionSource, FhirBase } from './definitions.js';
import type { Erratum } from './erratum.js';
import type { JsonObject, JsonValue } from './json.js';
import type { Translations } from './translations.js';

/** One version of a jurisdiction's or vendor's guide, ready for `createValidator`. */
export interface Realm {
  /** The `DATA_FORMAT` that it was compiled to. */
  format: number;
  name: string;
  packageName: string;
  base: FhirBase;
  guideVersion: string;
  /** The default first. */
  guideVersions: readonly string[];
  /** As published. A bare URL finds this guide version's; `url|version` finds any version's. */
  definitions: DefinitionSource;
  /** The URLs of this guide version's profiles and extensions, by computable name. */
  profiles: Readonly<Record<string, string>>;
  /** The URL of the profile that applies to a resource type when the resource names none of this realm's. */
  defaultProfiles: Readonly<Record<string, string>>;
  proseRules: readonly ProseRule[];
  errata: readonly Erratum[];
  /** The definitions that the errata change, as they were meant. */
  intended?: DefinitionSource;
  at(guideVersion: string): Realm;
  /** With a site's own values for the settings that the realm's manifest declares. */
  with(settings: Readonly<Record<string, string>>): Realm;
}

/** A rule that a guide states only in prose, such as a checksum. Breaking it is the warning `guide:<id>`. */
export interface ProseRule {
  id: string;
  /** The URL of the profile that states it. */
  profile: string;
  /** The id of the element whose values it checks: `Patient.identifier:snils.value`. */
  element: string;
  /** With `{name}` for each parameter that `check` returns. */
  message: Translations;
  /** Returns the message's parameters where the rule is broken. The value may be malformed. */
  check(value: JsonValue, resource: JsonObject): Record<string, string | number> | undefined;
}
