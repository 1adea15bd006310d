import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './programs.js';

const NOT_SOURCE = new Set(['node_modules', 'dist', 'types', 'generated', '.turbo']);

/**
 * The workspace's source files, from its root.
 * @returns {string[]}
 */
export function sourceFiles() {
  return ['package.json', 'pnpm-lock.yaml', 'turbo.json', ...filesIn('packages'), ...filesIn('tooling')];
}

/**
 * The files at any depth of a folder, but for those that are installed or built into it.
 * @param {string} folder From the workspace's root.
 * @returns {string[]}
 */
export function filesIn(folder) {
  if (!existsSync(join(root, folder))) return [];
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  const isPackage = entries.some(({ name }) => name === 'package.json');
  return entries
    .filter(({ name }) => !(isPackage ? NOT_SOURCE.has(name) : name === 'node_modules'))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

/**
 * A text that changes when one of these files is written, added or removed.
 * @param {string[]} files
 * @returns {string}
 */
export function fingerprint(files) {
  const times = files.map((file) => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs);
  return createHash('sha256')
    .update(JSON.stringify([files, times]))
    .digest('hex');
}
