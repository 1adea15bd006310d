import { decodeText, type Result } from '@fhir-realms/core';
import { isInShard, lineLimitOf, linesOf, placeAtLine, sourceResult, tooLongLine } from '@fhir-realms/core/node';
import type { Checked, ReportSettings } from '../formats/format.js';
import { FORMATS } from '../formats/index.js';
import { SourceText } from '../formats/source-text.js';
import { isNotFhir } from '../input/not-fhir.js';
import { STDIN } from '../input/read-source.js';
import { InstalledRealms } from '../realms/installed.js';
import { isListed } from '../summary/fail-on.js';
import { Summary } from '../summary/summary.js';
import type { Answer, Job, Task } from './job.js';
import { inputLimitOf } from './tasks.js';
import { Validators } from './validators.js';

/** Validates a task, counts it and renders it. The main thread and each worker make one of these from the same job. */
export async function createTaskRunner(
  job: Job,
  onNote?: (note: string) => void,
): Promise<(task: Task) => Promise<Answer>> {
  const realms = new InstalledRealms();
  const format = FORMATS[job.format];
  const validators = await Promise.all(job.setups.map((setup) => Validators.create(setup, realms)));
  for (const note of new Set(validators.flatMap(({ notes }) => notes))) onNote?.(note);

  return async (task) => {
    const own = validators[task.source.setup] as Validators;
    const summary = new Summary(own.options.suppress);
    const batch = await check(task, own, job);
    if (task.kind === 'unreadable') summary.unreadable.push({ source: nameOf(task), reason: task.reason });
    if (!batch) summary.skipped++;
    for (const checked of batch ?? []) summary.add(checked);
    const text = batch?.length ? format.render(withListedIssues(batch, job.report), job.report) : '';
    return { text, summary: summary.toJSON(), bytesRead: task.bytesRead };
  };
}

/** Undefined for a file that is passed over as not FHIR. */
export async function check(task: Task, validators: Validators, { shard }: Job): Promise<Checked[] | undefined> {
  const { options } = validators;
  const checked = (result: Result, bytes?: Uint8Array, line?: number): Checked => {
    const text = bytes && !options.redact ? new SourceText(bytes, line) : undefined;
    return { source: nameOf(task), line, result, text };
  };
  switch (task.kind) {
    case 'not-fhir':
      return undefined;
    case 'unreadable':
      return [];
    case 'too-large':
      return [checked(sourceResult('limit-size/stream', { limit: inputLimitOf(options) }, options))];
    case 'resource': {
      const result = await validators.validate(task.bytes);
      return task.source.isFound && isNotFhir(task.bytes, result) ? undefined : [checked(result, task.bytes)];
    }
    case 'lines': {
      const batch: Checked[] = [];
      for (const { line, bytes } of linesOf(task.block, lineLimitOf(options))) {
        // Counting on from the source's place keeps the first lines of many short files from all going to one shard.
        if (!isInShard(task.ordinal + line, shard)) continue;
        const result = bytes ? await validators.validate(decodedOnce(bytes)) : tooLongLine(options);
        batch.push(checked(placeAtLine(result, line), bytes, line));
      }
      return batch;
    }
  }
}

/** Choosing a realm and validating both need the text. Bytes that do not decode go on as they are, to be reported. */
function decodedOnce(bytes: Uint8Array): string | Uint8Array {
  const text = decodeText(bytes);
  return text.includes('\uFFFD') ? bytes : text;
}

function nameOf({ source }: Task): string {
  return source.path === STDIN ? 'stdin' : source.path;
}

function withListedIssues(batch: Checked[], settings: ReportSettings): Checked[] {
  if (settings.level === 'information') return batch;
  return batch.map(({ result, ...checked }) => ({
    ...checked,
    result: { ...result, issues: result.issues.filter((issue) => isListed(issue, settings)) },
  }));
}
