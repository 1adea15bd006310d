import type { Shard } from '@fhir-realms/core/node';
import type { InputKind } from '../../input/sniff.js';
import type { ReportSettings } from '../../report/settings.js';
import type { SummaryData } from '../../report/summary-data.js';
import type { Setup } from '../../setup/setup.js';
import type { FormatName } from './formats/index.js';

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

export interface Answer {
  /** This task's part of the report. */
  text: string;
  summary: SummaryData;
  bytesRead: number;
}
