import { UsageError } from '@fhir-realms/core';
import {
  cutBlocks,
  describeFileError,
  gunzipped,
  isFileError,
  linesOf,
  printableJson,
  type Shard,
} from '@fhir-realms/core/node';
import { z } from 'zod';
import { readSource } from '../../input/read-source.js';
import type { FailOn } from '../../report/fail-on.js';
import { reportSettings } from '../../report/settings.js';
import { SUMMARY_FORMAT, type SummaryData } from '../../report/summary-data.js';
import { Summary } from '../../report/summary.js';
import { renderSummary } from '../../report/text-summary.js';
import type { ExitCode } from '../../terminal/exit-code.js';
import { writeOutput } from '../../terminal/output.js';

export interface MergeFlags {
  format?: 'text' | 'summary';
  output?: string;
  failOn?: FailOn[];
  verbose?: boolean;
}

const count = z.int().nonnegative();
const text = z.string();

const summarySchema: z.ZodType<SummaryData> = z.object({
  fhirRealmsSummary: z.literal(SUMMARY_FORMAT),
  resources: count,
  invalid: count,
  lines: count,
  skipped: count,
  unreadable: z.array(z.object({ source: text, reason: text })),
  profiles: z.array(z.object({ profile: text, count })),
  groups: z.array(
    z.object({
      severity: z.enum(['error', 'warning', 'information']),
      rule: text,
      path: text,
      count,
      consequences: count.optional(),
      first: z.object({
        source: text,
        line: count.optional(),
        column: count.optional(),
        message: text,
        excerpt: z.object({ before: text, marked: text, after: text }).optional(),
      }),
    }),
  ),
  suppressions: z.array(z.object({ rule: text, path: text, reason: text, count })),
  shards: z.array(z.object({ index: count, count })).optional(),
});

export async function mergeFiles(paths: readonly string[], flags: MergeFlags): Promise<ExitCode> {
  const summary = new Summary();
  for (const path of paths) {
    const parts = await readSummaries(path).catch((error: unknown) => {
      throw isFileError(error) ? new UsageError(`Cannot read ${path}: ${describeFileError(error)}.`) : error;
    });
    for (const part of parts) summary.merge(part);
  }
  checkShards(summary.shards);
  summary.shards = [];
  const settings = reportSettings({ ...flags, group: true }, false);
  await writeOutput(
    [flags.format === 'summary' ? `${printableJson(summary)}\n` : renderSummary(summary, settings)],
    flags.output,
  );
  return summary.exitCode(settings.failOn);
}

async function readSummaries(path: string): Promise<SummaryData[]> {
  const summaries: SummaryData[] = [];
  for await (const block of cutBlocks(gunzipped(readSource(path)), Infinity)) {
    for (const { line, bytes } of linesOf(block, Infinity)) {
      try {
        summaries.push(summarySchema.parse(JSON.parse(new TextDecoder().decode(bytes))));
      } catch (cause) {
        const advice = 'Write one with `validate --format summary` or `--summary`.';
        throw new UsageError(`${path}:${line} is not a summary. ${advice}`, { cause });
      }
    }
  }
  if (summaries.length === 0) throw new UsageError(`${path} holds no summary. Did the run that writes it fail?`);
  return summaries;
}

/** A lost shard must not pass for a valid one, and a repeated one would count twice. */
function checkShards(shards: readonly Shard[]): void {
  const total = shards[0]?.count ?? 0;
  const other = shards.find((shard) => shard.count !== total);
  if (other)
    throw new UsageError(`The summaries divide the input differently: into ${total} and ${other.count} shards.`);
  for (let index = 1; index <= total; index++) {
    const given = shards.filter((shard) => shard.index === index).length;
    if (given !== 1) throw new UsageError(`Shard ${index}/${total} is ${given ? 'given more than once' : 'missing'}.`);
  }
}
