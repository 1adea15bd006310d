import type { Host } from '../fhirpath/host.js';
import type { Finding, ParamsOf, Place } from '../issues/finding.js';
import type { MessageKey } from '../issues/languages/en.js';
import type { Settings } from '../issues/settings.js';
import type { Realm } from '../model/realm.js';
import type { Shape } from '../model/shape.js';
import type { Document } from '../read/document.js';
import type { Rule } from './rule.js';

/** Where the profiles come from that apply to a resource without being named. */
export interface Implied {
  /** The realms whose default profiles apply. */
  defaultsFrom: readonly Realm[];
  /** What the loaded guides require of every resource of a type: `ImplementationGuide.global`. */
  globalProfiles?: ReadonlyMap<string, readonly string[]>;
  /** Asked of a Bundle, but meant for its first resource. */
  firstEntryProfiles?: readonly Shape[];
}

/** One validation of one input, as its checks see it. */
export interface Run extends Host {
  /** What the walk asks of each value. Plans keep what is made of these, so they are the same in every run. */
  readonly rules: readonly Rule[];
  readonly settings: Settings;
  readonly document: Document;
  readonly implied: Implied;
  /** The resource-level shapes applied so far. */
  readonly shapes: Set<Shape>;
  /** A profile is only being tried, so nothing but errors is kept. */
  readonly isInTrial: boolean;
  report<Key extends MessageKey>(
    message: Key,
    at: Place,
    params: ParamsOf<Key>,
    shape?: Shape,
    qualifier?: string,
  ): void;
  /** Reports a finding that was made elsewhere, such as in a trial. */
  add(finding: Finding): void;

  /** Whether the user's suppressions will take a finding out. */
  isSuppressed(finding: Finding): boolean;
}
