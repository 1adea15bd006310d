import { UsageError } from '@fhir-realms/core';
import { checkShard, printableJson, type Shard } from '@fhir-realms/core/node';
import type { InputKind } from '../../input/sniff.js';
import { findSources, type Source } from '../../input/sources.js';
import type { PlannedSource } from '../../input/tasks.js';
import { describeOmissions } from '../../report/describe.js';
import { reportSettings, type ReportFlags } from '../../report/settings.js';
import { findConfig, type Config } from '../../setup/config/find-config.js';
import type { ConfiguredFlags } from '../../setup/flags.js';
import { overlay, setupOf, type Setup } from '../../setup/setup.js';
import type { ExitCode } from '../../terminal/exit-code.js';
import { writeOutput } from '../../terminal/output.js';
import { tell } from '../../terminal/tell.js';
import type { FormatName } from './formats/index.js';
import type { Job } from './job.js';
import { nothingFound, runJob } from './run-job.js';

export interface ValidateFlags extends ConfiguredFlags, ReportFlags {
  format?: FormatName;
  summary?: string;
  input?: InputKind;
  jobs?: number;
  shard?: Shard;
}

/** The whole of `validate`, for any command that can put its request as these flags. */
export async function validateSources(names: readonly string[], flags: ValidateFlags): Promise<ExitCode> {
  const { format = 'text', shard, input } = flags;
  if (shard) checkShard(shard);
  const config = await findConfig(flags.config);
  const reports = [flags.output, flags.summary].filter((path) => path !== undefined);
  const found = names.length > 0 ? await findSources(names, reports) : await config?.findSources(reports);
  if (!found) throw new UsageError('Name what to validate: files, folders, globs, or - for stdin.');
  if (found.length === 0) throw nothingFound({ skipped: 0 });

  const { setups, sources } = plan(found, setupOf(flags), config);
  const isSingleSource = sources.length === 1 && !sources[0]?.isFound;
  const report = reportSettings({ ...flags, failOn: flags.failOn ?? config?.failOn ?? [] }, isSingleSource);
  const job: Job = { setups, format, report, shard, input };
  const summary = await runJob(job, sources, flags);

  if (flags.summary !== undefined) await writeOutput([`${printableJson(summary)}\n`], flags.summary);
  // These formats have no place for what was skipped or suppressed, which must not pass in silence.
  if (!['text', 'html', 'summary'].includes(format)) for (const line of describeOmissions(summary)) tell(line);
  return summary.exitCode(report.failOn);
}

/** Flags win over the configuration. Only the setups that some source needs are kept, so only their realms load. */
function plan(
  found: readonly Source[],
  flags: Setup,
  config: Config | undefined,
): { setups: Setup[]; sources: PlannedSource[] } {
  const indexes = new Map<Setup | undefined, number>();
  const sources = found.map((source) => {
    const configured = config?.setupFor(source.path);
    if (!indexes.has(configured)) indexes.set(configured, indexes.size);
    return { ...source, setup: indexes.get(configured) ?? 0 };
  });
  return {
    sources,
    setups: [...indexes.keys()].map((configured) => (configured ? overlay(configured, flags) : flags)),
  };
}
