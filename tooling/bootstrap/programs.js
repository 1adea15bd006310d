// This folder works with nothing but Node and npm, so it imports no package.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

/**
 * Runs a program, and exits if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd?: string, output?: 'stdout' | 'stderr' | 'returned' }} options Set-up writes to stderr, so that stdout holds results alone.
 * @returns {string} The output, if it is to be returned.
 */
export function run(program, args, { cwd = root, output = 'stderr' }) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    stdio: output === 'returned' ? 'pipe' : ['ignore', output === 'stdout' ? 1 : 2, 2],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    shell: process.platform === 'win32',
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout ?? '';
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (stderr) console.error(stderr);
  process.exit(output === 'stdout' ? (status ?? 1) : 2);
}

/**
 * Runs the pnpm that started this, whose settings npx would warn about, or else the one that package.json names.
 * @param {string[]} args
 * @param {'stdout' | 'stderr'} output
 * @returns {void}
 */
export function pnpm(args, output = 'stderr') {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const starter = process.env['npm_execpath'] ?? '';
  if (/pnpm\.[cm]?js$/.test(starter) && process.platform !== 'win32') run('node', [starter, ...args], { output });
  else run('npx', ['-y', packageManager, ...args], { output });
}
