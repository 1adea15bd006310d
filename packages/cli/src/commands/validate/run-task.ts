import { checkTask, sourceNameOf } from '../../input/check-task.js';
import type { Task } from '../../input/tasks.js';
import type { Checked } from '../../report/checked.js';
import { renumbered } from '../../report/consequences.js';
import { isListed } from '../../report/fail-on.js';
import type { ReportSettings } from '../../report/settings.js';
import { Summary } from '../../report/summary.js';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { Validators } from '../../setup/validators.js';
import { FORMATS } from './formats/index.js';
import type { Answer, Job } from './job.js';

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
    const batch = await checkTask(task, own, job.shard);
    if (task.kind === 'unreadable') summary.unreadable.push({ source: sourceNameOf(task), reason: task.reason });
    if (!batch) summary.skipped++;
    for (const checked of batch ?? []) summary.add(checked);
    const text = batch?.length ? format.render(withListedIssues(batch, job.report), job.report) : '';
    return { text, summary: summary.toJSON(), bytesRead: task.bytesRead };
  };
}

function withListedIssues(batch: Checked[], settings: ReportSettings): Checked[] {
  if (settings.level === 'information') return batch;
  return batch.map(({ result, ...checked }) => ({
    ...checked,
    result: {
      ...result,
      issues: renumbered(
        result.issues.filter((issue) => isListed(issue, settings)),
        result.issues,
      ),
    },
  }));
}
