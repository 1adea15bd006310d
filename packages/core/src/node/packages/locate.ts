import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The FHIR bases hold these already. */
const BUILT_IN =
  /^hl7\.(?:fhir\.(?:r\d+b?\.)?(?:core|expansions|examples)|terminology(?:\.r\d+b?)?|fhir\.uv\.extensions(?:\.r\d+b?)?)$/;

const PACKAGE_ID = /^(?:@[\w.-]+\/)?\w[\w.-]*$/;

export function isBuiltInPackage(id: string): boolean {
  return BUILT_IN.test(id);
}

/** The specification itself. Unlike HL7's terminology, it has no newer copy that a user could bring. */
export function isReleasePackage(id: string): boolean {
  return /^hl7\.fhir\.(?:r\d+b?\.)?(?:core|expansions)$/.test(id);
}

/** Every `node_modules` that Node would search from a folder, the nearest first. */
export function moduleFolders(start: string): string[] {
  const parent = dirname(start);
  const here = join(start, 'node_modules');
  return [...(existsSync(here) ? [here] : []), ...(parent === start ? [] : moduleFolders(parent))];
}

export interface PackageCopy {
  folder: string;
  version: string;
}

/** The copies of a package at hand: those in node_modules, the nearest first, then the cache's, the newest first. */
export function findCopies(id: string, starts: readonly string[], cacheFolder: string): PackageCopy[] {
  if (!PACKAGE_ID.test(id)) return [];
  const installed = starts
    .flatMap(moduleFolders)
    .map((modules) => join(modules, id))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder: realpathSync(folder), version: versionIn(folder) }));
  const cached = (existsSync(cacheFolder) ? readdirSync(cacheFolder) : [])
    .filter((name) => name.startsWith(`${id}#`))
    .map((name) => ({ folder: join(cacheFolder, name), version: name.slice(id.length + 1) }))
    .sort((a, b) => newestFirst(a.version, b.version));
  return [...installed, ...cached];
}

/** A wanted version is exact, has wildcards (`1.2.x`), leaves out the patch (`1.2`), or is `latest` or absent. */
export function matchesVersion(version: string, wanted: string | undefined): boolean {
  if (wanted === undefined || wanted === version || wanted === 'latest' || wanted === '*') return true;
  const parts = version.split('.');
  return wanted.split('.').every((part, index) => part === parts[index] || /^[xX*]$/.test(part));
}

function newestFirst(a: string, b: string): number {
  const rank = (version: string): number => (/^[\d.]+$/.test(version) ? 0 : 1);
  return rank(a) - rank(b) || b.localeCompare(a, 'en', { numeric: true });
}

function versionIn(folder: string): string {
  return /"version"\s*:\s*"([^"]*)"/.exec(readFileSync(join(folder, 'package.json'), 'utf8'))?.[1] ?? '';
}
