import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workloads.js';

function bytesIn(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.size ?? 0;
  return readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
}

function megabytesOf(folder: string): number {
  const { files } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')) as { files: string[] };
  return (
    [...files, 'package.json', 'README.md'].reduce((sum, name) => sum + bytesIn(join(ROOT, folder, name)), 0) / 1e6
  );
}

export function size(): void {
  const realms = readdirSync(join(ROOT, 'packages/realms')).map((name) => `packages/realms/${name}`);
  const folders = ['packages/core', 'packages/fhir-r4', 'packages/fhir-r2b', ...realms];
  console.log('Unpacked size, without third-party dependencies');
  console.table(Object.fromEntries(folders.map((folder) => [folder, { MB: Number(megabytesOf(folder).toFixed(2)) }])));
}
