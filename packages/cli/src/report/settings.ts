import type { Severity } from '@fhir-realms/core';
import { screenOf } from '../terminal/screen.js';
import type { FailOn } from './fail-on.js';

export interface ReportFlags {
  output?: string;
  failOn?: FailOn[];
  level?: Severity;
  group?: boolean;
  verbose?: boolean;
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

export function reportSettings(flags: ReportFlags, isSingleSource: boolean): ReportSettings {
  return {
    failOn: flags.failOn ?? [],
    level: flags.level ?? 'information',
    isSingleSource,
    group: flags.group ?? false,
    verbose: flags.verbose ?? false,
    ...screenOf(flags.output),
  };
}
