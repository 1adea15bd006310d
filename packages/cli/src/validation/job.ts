import type { LineBlock, Shard } from '@fhir-realms/core/node';
import type { ReportSettings } from '../formats/format.js';
import type { FormatName } from '../formats/index.js';
import type { InputKind } from '../input/sniff.js';
import type { Source } from '../input/sources.js';
import type { SummaryData } from '../summary/summary-data.js';
import type { Setup } from './setup.js';

/** All that a thread needs to know of a run. */
export interface Job {
  /** They share one list of suppressions. */
  setups: Setup[];
  format: FormatName;
  report: ReportSettings;
  shard?: Shard | undefined;
  /** What each source holds, where its content is not to tell. */
  input?: InputKind | undefined;
}

export interface PlannedSource extends Source {
  /** An index into the job's setups. */
  setup: number;
}

/** One resource, or one block of lines, with no need of what comes before or after it. */
export type Task = {
  source: PlannedSource;
  /** The place of the source among all of them, from 0. */
  ordinal: number;
  /** How much of all the input, as stored, has been read up to here. */
  bytesRead: number;
} & (
  | { kind: 'resource'; bytes: Uint8Array<ArrayBuffer> }
  | { kind: 'lines'; block: LineBlock }
  | { kind: 'too-large' }
  | { kind: 'not-fhir' }
  | { kind: 'unreadable'; reason: string }
);

export interface Answer {
  /** This task's part of the report. */
  text: string;
  summary: SummaryData;
  bytesRead: number;
}
