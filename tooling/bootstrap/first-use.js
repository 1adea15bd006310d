// Module hooks that build a package of the workspace when the command line first imports it.
// https://nodejs.org/api/module.html#customization-hooks
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/**
 * @typedef {object} Unbuilt
 * @property {string} packageName
 * @property {string} url Of its folder.
 * @property {string[]} targets The tasks that make it usable.
 */

/** @type {Unbuilt[]} */
let unbuilt = [];

/** @type {import('node:module').InitializeHook<Unbuilt[]>} */
export function initialize(packages) {
  unbuilt = packages;
}

/** @type {import('node:module').ResolveHook} */
export function resolve(specifier, context, next) {
  const wanted = unbuilt.find(({ packageName, url }) =>
    [packageName, url].some((start) => `${specifier}/`.startsWith(`${start}/`)),
  );
  if (wanted) {
    const args = [join(import.meta.dirname, 'build.js'), ...wanted.targets];
    if (spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] }).status !== 0) {
      throw Object.assign(new Error(`${wanted.packageName} could not be built.`), { name: 'UsageError' });
    }
    unbuilt = unbuilt.filter(({ targets }) => !targets.every((target) => wanted.targets.includes(target)));
  }
  return next(specifier, context);
}
