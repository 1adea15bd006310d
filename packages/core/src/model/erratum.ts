import type { Translations } from './translations.js';

/** A published rule that contradicts its own guide: docs/errata.md. */
export interface Erratum {
  id: string;
  published: string;
  /** A sentence, shown in the warning. */
  intended: string;
  /** `intended` in other languages. */
  translations?: Partial<Translations>;
  evidence: string;
  /** The URLs of the resource profiles in which it shows. */
  profiles: string[];
  /** The keys of the invariants that it changes, moves or adds. */
  invariants: string[];
  /** The ids of the elements at or under which it changes anything else. */
  elements: string[];
  waives: Waiver[];
}

/** A rule of the engine that the guide does not mean to apply to some values of one element. */
export interface Waiver {
  rule: string;
  /** A path without slices, so that an item that misses its slice is not blamed for this too. */
  element: string;
  /** A regular expression for the whole value. Other values still answer to the rule. */
  values: string;
}
