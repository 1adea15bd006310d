import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './programs.js';
import { build, builds } from './workspace.js';

/**
 * Runs the checkout's command line. What else it needs is built on first use.
 * @param {string[]} args
 * @param {string} cwd
 * @returns {number} The exit code.
 */
export function fhirRealms(args, cwd) {
  build(['@fhir-realms/cli#build']);
  const command = join(root, 'packages', 'cli', 'bin', 'fhir-realms.js');
  return spawnSync(process.execPath, [...firstUseFlags(), command, ...args], { cwd, stdio: 'inherit' }).status ?? 2;
}

/**
 * Node's flags that register the hooks, in worker threads too.
 * @returns {string[]}
 */
function firstUseFlags() {
  const tasks = builds();
  const outdated = tasks.filter(({ isDone }) => !isDone);
  const offered = outdated.filter(({ folder }) => /^packages\/(?:realms\/|fhir-)/.test(folder));
  const data = tasks.flatMap(({ id, packageName, folder, isDone }) => {
    // The page offers every realm and release, and copies their files without importing them.
    const targets = [...(isDone ? [] : [id]), ...(folder === 'packages/page' ? offered.map((task) => task.id) : [])];
    return targets.length > 0 ? { packageName, url: pathToFileURL(join(root, folder)).href, targets } : [];
  });
  if (data.length === 0) return [];
  const hooks = new URL('first-use.js', import.meta.url);
  const code = `import { register } from 'node:module'; register(${JSON.stringify(hooks)}, ${JSON.stringify({ data })});`;
  return ['--import', `data:text/javascript,${encodeURIComponent(code)}`];
}
