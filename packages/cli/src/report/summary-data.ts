import type { Severity, Suppression } from '@fhir-realms/core';
import type { Shard } from '@fhir-realms/core/node';
import type { Excerpt } from './source-text.js';

export const SUMMARY_FORMAT = 1;

/** The issues of one rule and severity at one path. */
export interface IssueGroup {
  severity: Severity;
  rule: string;
  /** Without indexes. */
  path: string;
  count: number;
  /** How many of them only follow from another issue. */
  consequences?: number | undefined;
  /** By source name, then by position, so that it does not depend on how the work was divided. */
  first: Example;
}

export interface Example {
  source: string;
  line?: number | undefined;
  column?: number | undefined;
  message: string;
  excerpt?: Excerpt | undefined;
}

export interface Unreadable {
  source: string;
  reason: string;
}

/** The JSON form of a summary. It crosses threads, and `--summary` writes it. */
export interface SummaryData {
  fhirRealmsSummary: typeof SUMMARY_FORMAT;
  resources: number;
  invalid: number;
  /** How many of the resources were NDJSON lines. */
  lines: number;
  /** Files in folders that are not FHIR. */
  skipped: number;
  unreadable: Unreadable[];
  /** How many resources were checked against each. */
  profiles: { profile: string; count: number }[];
  groups: IssueGroup[];
  suppressions: (Suppression & { count: number })[];
  /** The parts that this covers, where it is not the whole input. */
  shards?: Shard[] | undefined;
}
