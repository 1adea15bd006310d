// Runs Turbo's tasks, having installed what they need.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, fingerprint, sourceFiles } from './files.js';
import { install, link } from './install.js';
import { pnpm, root, run } from './programs.js';
import { exclusively, recall, remember } from './state.js';

/**
 * @typedef {object} Task
 * @property {string} id Such as `@fhir-realms/core#build`.
 * @property {string} packageName
 * @property {string} folder The package's, from the workspace's root.
 * @property {string} hash Of all that the task reads.
 * @property {string[]} outputs The folders that it writes.
 */

/**
 * Brings tasks, and those that they depend on, up to date.
 * @param {string[]} targets As `turbo run` takes them.
 * @returns {void}
 */
export function build(targets) {
  exclusively(() => {
    const tasks = plan(targets);
    install(tasks.map(({ packageName }) => packageName));
    const outdated = tasks.filter((task) => !isDone(task));
    if (outdated.length === 0) return;
    // Turbo restores from its cache over what is there, which would leave the files of another build behind.
    for (const folder of outdated.flatMap(({ outputs }) => outputs)) {
      rmSync(join(root, folder), { recursive: true, force: true });
    }
    pnpm(['exec', 'turbo', 'run', '--output-logs=errors-only', ...targets]);
    remember('done', { ...recall('done', {}), ...Object.fromEntries(tasks.map((task) => [task.id, stampOf(task)])) });
  });
}

/**
 * The `build` of each published package, which can then be found by its name.
 * @returns {(Task & { isDone: boolean })[]}
 */
export function builds() {
  return exclusively(() => {
    const tasks = plan(['build']).filter(({ folder }) => folder.startsWith('packages/'));
    tasks.forEach(link);
    return tasks.map((task) => ({ ...task, isDone: isDone(task) }));
  });
}

/**
 * The tasks that Turbo would run. Asking takes longer than a validation, so the answer is kept until a source changes.
 * @param {string[]} targets
 * @returns {Task[]}
 */
function plan(targets) {
  // Turbo is among the root's tools.
  install(['fhir-realms']);
  const sources = fingerprint(sourceFiles());
  const kept = recall('plans', { sources, plans: /** @type {Record<string, Task[]>} */ ({}) });
  const plans = kept.sources === sources ? kept.plans : {};
  const key = targets.join(' ');
  if (!plans[key]) remember('plans', { sources, plans: Object.assign(plans, { [key]: askTurbo(targets) }) });
  return plans[key] ?? [];
}

/**
 * @param {string[]} targets
 * @returns {Task[]}
 */
function askTurbo(targets) {
  const turbo = join('node_modules', '.bin', 'turbo');
  /** @type {{ tasks: { taskId: string, package: string, directory: string, hash: string, outputs: string[] | null }[] }} */
  const { tasks } = JSON.parse(run(turbo, ['run', '--dry=json', ...targets], { output: 'returned' }));
  return tasks.map(({ taskId, package: packageName, directory, hash, outputs }) => {
    const folder = directory.replaceAll('\\', '/');
    const folders = (outputs ?? []).filter((glob) => glob.endsWith('/**'));
    return { id: taskId, packageName, folder, hash, outputs: folders.map((glob) => `${folder}/${glob.slice(0, -3)}`) };
  });
}

/**
 * @param {Task} task
 * @returns {boolean}
 */
function isDone(task) {
  return recall('done', /** @type {Record<string, string>} */ ({}))[task.id] === stampOf(task);
}

/**
 * @param {Task} task
 * @returns {string}
 */
function stampOf({ hash, outputs }) {
  return `${hash} ${fingerprint(outputs.flatMap(filesIn))}`;
}
