import type { Checked } from '../../../report/checked.js';
import type { ReportSettings } from '../../../report/settings.js';
import type { Summary } from '../../../report/summary.js';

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
