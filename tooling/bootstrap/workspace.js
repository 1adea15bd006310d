// Installs and builds the workspace with nothing but Node and npm, so it imports no package.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

const stamp = join(root, 'node_modules', '.workspace-built');
const builtCommand = join(root, 'packages', 'cli', 'dist');
const NOT_SOURCE = new Set(['node_modules', 'dist', 'types', 'generated', '.turbo']);

/**
 * Runs a program that comes with Node, and exits if it fails.
 * @param {'npm' | 'npx'} program
 * @param {string[]} args
 * @param {{ cwd?: string, output?: 'stdout' | 'stderr' }} options Set-up writes to stderr, so that stdout holds results alone.
 * @returns {void}
 */
export function run(program, args, { cwd = root, output = 'stderr' }) {
  const { status, error } = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', output === 'stdout' ? 1 : 2, 2],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(output === 'stdout' ? (status ?? 1) : 2);
}

/**
 * Runs the pnpm that package.json names.
 * @param {string[]} args
 * @param {'stdout' | 'stderr'} output
 * @returns {void}
 */
export function pnpm(args, output = 'stderr') {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  run('npx', ['-y', packageManager, ...args], { output });
}

/**
 * @param {string[]} tasks Turbo's: `build` to run anything, and `types` too to compile against it.
 * @returns {void}
 */
export function installAndBuild(tasks) {
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
  pnpm(['exec', 'turbo', 'run', ...tasks, '--output-logs=errors-only']);
  writeFileSync(stamp, '');
}

/** @returns {boolean} */
export function isBuilt() {
  if (!existsSync(stamp) || !existsSync(builtCommand)) return false;
  const builtAt = statSync(stamp).mtimeMs;
  return !['packages', 'tooling', 'pnpm-lock.yaml'].some((name) => changedSince(join(root, name), builtAt));
}

/**
 * @param {string} path
 * @param {number} time
 * @returns {boolean}
 */
function changedSince(path, time) {
  const stats = statSync(path);
  if (stats.mtimeMs > time) return true;
  if (!stats.isDirectory()) return false;
  return readdirSync(path).some((name) => !NOT_SOURCE.has(name) && changedSince(join(path, name), time));
}
