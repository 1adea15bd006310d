import type { Location } from '../model/json.js';

export type Severity = 'error' | 'warning' | 'information';

/** Sorts the gravest first. */
export const GRAVITY: Readonly<Record<Severity, number>> = { error: 0, warning: 1, information: 2 };

export interface Issue {
  /** A stable id, listed in docs/rules.md. Some carry a name: `invariant:per-1`. */
  rule: string;
  severity: Severity;
  /** FHIRPath with indexes. A missing element is reported on its parent. */
  path: string;
  message: string;
  params: Record<string, string | number>;
  /** The same place as JSON property names and indexes. */
  location: Location;
  /** The profile that states the rule, as `url|version`. */
  profile?: string;
  /** From 1, where the input was text. */
  line?: number;
  column?: number;
  /** The index of the earlier issue that this one only follows from. That one follows from no other. */
  causedBy?: number;
}

export interface Result {
  valid: boolean;
  /** What was really checked, as `url|version`. */
  profiles: string[];
  issues: Issue[];
  /** How many issues each entry of the `suppress` option took out. Present when that option is. */
  suppressed?: number[];
}
