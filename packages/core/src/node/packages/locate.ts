import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { latestFirst } from '../../model/version.js';

const PACKAGE_ID = /^(?:@[\w.-]+\/)?\w[\w.-]*$/;

/** Every `node_modules` that Node would search from a folder, the nearest first. */
export function moduleFolders(start: string): string[] {
  const parent = dirname(start);
  const here = join(start, 'node_modules');
  return [...(existsSync(here) ? [here] : []), ...(parent === start ? [] : moduleFolders(parent))];
}

export interface Wanted {
  id: string;
  version?: string | undefined;
  /** The name that npm installs it under. */
  alias?: string | undefined;
}

/** To depend on two versions of a package, a guide names one `alias@npm:id`, or as npm does, gives it `npm:id@version`. */
export function wantedBy(name: string, version: string | undefined): Wanted {
  const [, target, range] = /^npm:(@?[^@]+)(?:@(.+))?$/.exec(version ?? '') ?? [];
  if (target !== undefined) return { id: target, version: range, alias: name };
  const [alias = '', id] = name.split('@npm:');
  return id === undefined ? { id: name, version } : { id, version, alias };
}

export interface PackageCopy {
  folder: string;
  version: string;
}

/** The copies of a package on this machine: those in node_modules, the nearest first, then the cache's, the newest first. */
export function findCopies({ id, alias }: Wanted, starts: readonly string[], cacheFolder: string): PackageCopy[] {
  if (!PACKAGE_ID.test(id)) return [];
  const names = alias !== undefined && PACKAGE_ID.test(alias) ? [alias, id] : [id];
  const installed = starts
    .flatMap(moduleFolders)
    .flatMap((modules) => names.map((name) => join(modules, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder: realpathSync(folder), version: versionIn(folder) }));
  const cached = (existsSync(cacheFolder) ? readdirSync(cacheFolder) : [])
    .filter((name) => name.startsWith(`${id}#`))
    .map((name) => ({ folder: join(cacheFolder, name), version: name.slice(id.length + 1) }))
    .sort((a, b) => newestFirst(a.version, b.version));
  return [...installed, ...cached];
}

function newestFirst(a: string, b: string): number {
  const rank = (version: string): number => (/^[\d.]+$/.test(version) ? 0 : 1);
  return rank(a) - rank(b) || latestFirst(a, b);
}

function versionIn(folder: string): string {
  return /"version"\s*:\s*"([^"]*)"/.exec(readFileSync(join(folder, 'package.json'), 'utf8'))?.[1] ?? '';
}
