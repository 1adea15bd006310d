import type { GuideVersion } from '../manifest.js';
import type { RealmFolder } from '../realm-folder.js';

/** One step in writing a guide version: what it does to the steps before it, and where its own files are. */
export interface SourceFolder {
  /** From the realm's root. */
  paths: string[];
  remove?: readonly string[] | undefined;
  only?: readonly string[] | undefined;
  /** Inherited URLs move from one canonical base to another. */
  move?: { from: string; to: string };
}

/** The folders that make up a version, the one that the others differ from first. */
export function foldersOf(realm: RealmFolder, version: GuideVersion): SourceFolder[] {
  const parent = parentOf(realm, version);
  if (!parent) return [{ paths: ['profiles', 'terminology'] }];
  const [from, to] = [canonicalOf(realm, parent), canonicalOf(realm, version)];
  const { remove, only } = version;
  return [
    ...foldersOf(realm, parent),
    { paths: [`versions/${version.version}`], remove, only, ...(from !== to && { move: { from, to } }) },
  ];
}

export function canonicalOf(realm: RealmFolder, version: GuideVersion): string {
  const parent = parentOf(realm, version);
  return version.canonical ?? (parent ? canonicalOf(realm, parent) : realm.manifest.canonicals[0]);
}

function parentOf({ manifest }: RealmFolder, { from }: GuideVersion): GuideVersion | undefined {
  return manifest.versions.find(({ version }) => version === from);
}
