import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pnpm, root } from './programs.js';
import { recall, remember } from './state.js';

/**
 * Installs the dependencies of these packages of the workspace, unless they are there.
 * @param {string[]} packages
 * @returns {void}
 */
export function install(packages) {
  const lockfile = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  const last = recall('installed', { lockfile, packages: /** @type {string[]} */ ([]) });
  if (last.lockfile === lockfile && packages.every((name) => last.packages.includes(name))) return;
  const all = [...new Set([...last.packages, ...packages])];
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', ...all.map((name) => `--filter=${name}`)]);
  remember('installed', { lockfile, packages: all });
}

/**
 * Links a package of the workspace where the command line looks for it. pnpm links only those that it has installed.
 * @param {{ packageName: string, folder: string }} workspacePackage
 * @returns {void}
 */
export function link({ packageName, folder }) {
  const path = join(root, 'node_modules', packageName);
  if (existsSync(path)) return;
  rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(relative(dirname(path), join(root, folder)), path, 'junction');
}
