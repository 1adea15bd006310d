import type { Result } from '@fhir-realms/core';
import type { SourceText } from './source-text.js';

/** One resource's result, with where it came from. */
export interface Checked {
  source: string;
  /** Of an NDJSON line. */
  line?: number | undefined;
  result: Result;
  /** Where the run was told one. */
  fhirVersion?: string | undefined;
  /** Absent under `--redact`, so that no format can show it. */
  text: SourceText | undefined;
}

export function placeOf(source: string, ...numbers: (number | undefined)[]): string {
  return [source, ...numbers.filter((number) => number !== undefined)].join(':');
}
