import type { Result, Severity } from '@fhir-realms/core';
import type { FailOn } from '../summary/fail-on.js';
import type { Summary } from '../summary/summary.js';
import type { SourceText } from './source-text.js';

/** One resource's result, with where it came from. */
export interface Checked {
  source: string;
  /** Of an NDJSON line. */
  line?: number | undefined;
  result: Result;
  /** Absent under `--redact`, so that no format can show it. */
  text: SourceText | undefined;
}

export interface ReportSettings {
  failOn: readonly FailOn[];
  /** The least grave issues that are listed. All of them are counted. */
  level: Severity;
  /** One file or stdin was named, rather than several, a folder or a pattern. */
  isSingleSource: boolean;
  group: boolean;
  verbose: boolean;
  colour: boolean;
  width: number;
}

/** A report is made in two steps, so that threads do the work and the main thread only joins text. */
export interface Format {
  /** The text for one file, or for one block of NDJSON lines. It may run in any thread. */
  render(batch: readonly Checked[], settings: ReportSettings): string;
  /** The report, from the parts that are not empty, in input order. The summary is complete once they end. */
  assemble(parts: AsyncIterable<string>, summary: Summary, settings: ReportSettings): AsyncIterable<string>;
}

export async function* separated(parts: AsyncIterable<string>, separator: string): AsyncGenerator<string> {
  let before = '';
  for await (const part of parts) {
    yield before + part;
    before = separator;
  }
}

export function placeOf(source: string, ...numbers: (number | undefined)[]): string {
  return [source, ...numbers.filter((number) => number !== undefined)].join(':');
}
