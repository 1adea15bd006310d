import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, newFolder, readJson, run } from './shell.js';

export interface Published {
  /** From the workspace's root. */
  folder: string;
  name: string;
  version: string;
  private?: boolean;
  fhirRealm?: string;
  scripts: Record<string, string>;
  exports: Record<string, string | { types?: string; default?: string }>;
}

export function publishedPackages(workspace = CHECKOUT): Published[] {
  return ['packages', 'packages/realms']
    .flatMap((parent) => readdirSync(join(workspace, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => existsSync(join(workspace, folder, 'package.json')))
    .map((folder) => ({ ...readJson<Published>(workspace, folder, 'package.json'), folder }))
    .filter((one) => !one.private);
}

export const REALMS = publishedPackages().filter(({ fhirRealm }) => fhirRealm);

/** A new repository with the checkout's files as they are now, committed or not, and nothing that is built. */
export async function copyOfRepository(): Promise<string> {
  const copy = newFolder();
  const files = await run(CHECKOUT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter((name) => name && existsSync(join(CHECKOUT, name)))) {
    cpSync(join(CHECKOUT, file), join(copy, file));
  }
  await run(copy, ['git', 'init', '--initial-branch=main']);
  await commit(copy);
  return copy;
}

export async function commit(repository: string): Promise<void> {
  const identity = ['-c', 'user.name=package-check', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];
  await run(repository, ['git', 'add', '--all']);
  await run(repository, ['git', ...identity, 'commit', '--quiet', '--allow-empty', '--message=Snapshot']);
}

/** The paths that differ from the last commit. */
export async function changedFiles(repository: string): Promise<string[]> {
  const lines = await run(repository, ['git', 'status', '--porcelain', '--untracked-files=all']);
  return lines.split('\n').flatMap((line) => line.slice(3) || []);
}
