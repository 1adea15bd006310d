import { UsageError } from '@fhir-realms/core';
import { cutTasks, type PlannedSource } from '../../input/tasks.js';
import { Summary } from '../../report/summary.js';
import { isStdout, writeOutput } from '../../terminal/output.js';
import { Progress } from '../../terminal/progress.js';
import { isInteractive, tell } from '../../terminal/tell.js';
import { counted } from '../../terminal/words.js';
import { FORMATS } from './formats/index.js';
import type { Answer, Job } from './job.js';
import { createTaskRunner } from './run-task.js';
import { answerTasks } from './threads.js';

export interface RunOptions {
  output?: string | undefined;
  jobs?: number | undefined;
}

/** sources → tasks → answers → report. Each stage pulls from the one before, so a slow reader slows the whole run. */
export async function runJob(
  job: Job,
  sources: readonly PlannedSource[],
  { output, jobs }: RunOptions,
): Promise<Summary> {
  // Made even where threads will do the work, so that misuse shows once, and before any output.
  const runHere = await createTaskRunner(job, tell);
  const format = FORMATS[job.format];
  const summary = new Summary(job.setups[0]?.options.suppress);
  if (job.shard) summary.shards = [job.shard];

  const knownBytes = sources.reduce((sum, { size = 0 }) => sum + size, 0);
  const isSizeKnown = sources.every(({ size, problem }) => size !== undefined || problem);
  const progress = isInteractive(process.stderr) ? new Progress(isSizeKnown ? knownBytes : undefined) : undefined;
  const sharesTerminal = isStdout(output) && process.stdout.isTTY;
  let isLineOpen = false;

  async function* partsOf(answers: AsyncIterable<Answer>): AsyncGenerator<string> {
    for await (const answer of answers) {
      summary.merge(answer.summary);
      for (const { source, reason } of answer.summary.unreadable) tell(`Cannot read ${source}: ${reason}.`);
      if (answer.text !== '') {
        if (sharesTerminal) progress?.clear();
        isLineOpen = sharesTerminal && !answer.text.endsWith('\n');
        yield answer.text;
      }
      // A part that ends within a line would be wiped by the next redraw.
      if (!isLineOpen) {
        progress?.update({ resources: summary.resources, invalid: summary.invalid, bytes: answer.bytesRead });
      }
    }
    progress?.clear();
  }

  const answers = answerTasks(cutTasks(sources, { ...job, isFilter: job.format === 'ndjson' }), runHere, job, {
    jobs,
    knownBytes,
  });
  const parts = partsOf(answers);
  async function* report(): AsyncGenerator<string> {
    // Nothing is written until there is something to report on.
    const first = await parts.next();
    if (first.done && summary.resources === 0 && !job.shard) throw nothingFound(summary);
    yield* format.assemble(following(first, parts), summary, job.report);
  }
  await writeOutput(report(), output);
  return summary;
}

async function* following(first: IteratorResult<string>, rest: AsyncIterable<string>): AsyncGenerator<string> {
  if (!first.done) yield first.value;
  yield* rest;
}

export function nothingFound({ skipped }: Pick<Summary, 'skipped'>): UsageError {
  const detail = skipped > 0 ? ` Skipped ${counted(skipped, 'file that is', 'files that are')} not FHIR.` : '';
  return new UsageError(`Found nothing to validate.${detail}`);
}
