import type { JsonObject } from './json.js';
import type { Options } from './options.js';

/** A resource that a realm ships for tests, with the errors and warnings that it gives. */
export interface Fixture {
  name: string;
  /** The URL of the profile to validate it against. */
  profile: string;
  guideVersion: string;
  valid: boolean;
  /** Text is XML. */
  resource: JsonObject | string;
  expected: ExpectedIssue[];
  options?: Options;
  /** For `realm.with`. */
  settings?: Record<string, string>;
}

export interface ExpectedIssue {
  severity: 'error' | 'warning';
  rule: string;
  path: string;
}
