import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { UsageError } from '@fhir-realms/core';
import { describeFileError, isFileError } from '@fhir-realms/core/node';
import { STDIN } from './read-source.js';

export interface Source {
  /** As the user would write it. */
  path: string;
  /** Found in a folder or by a pattern, so it may well not be FHIR. */
  isFound: boolean;
  /** Unknown for a pipe. */
  size?: number | undefined;
  /** Why it cannot be read, where that is known already. */
  problem?: string | undefined;
}

const PATTERN = /[*?[{]/;

/** Expands files, folders, globs and `-`, each file once, in an order that is the same on every machine. */
export async function findSources(names: readonly string[], excluded: readonly string[] = []): Promise<Source[]> {
  const reports = new Set(excluded.map((path) => resolve(path)));
  const sources = new Map<string, Source>();
  for (const name of names) {
    for (const source of await expand(name)) {
      const key = source.path === STDIN ? STDIN : resolve(source.path);
      if (reports.has(key) && !source.isFound)
        throw new UsageError(`${name} is an input, so no report may replace it.`);
      if (!reports.has(key) && (!sources.has(key) || !source.isFound)) sources.set(key, source);
    }
  }
  return [...sources.values()];
}

export function hasResourceExtension(path: string): boolean {
  return /\.(?:json|xml|ndjson|jsonl)(?:\.gz)?$/i.test(path);
}

/** A file, or the files in a folder. */
export function describeFile(path: string, isFound: boolean): Source[] {
  return visit(path, isFound, new Set());
}

async function expand(name: string): Promise<Source[]> {
  if (name === STDIN) return [{ path: STDIN, isFound: false }];
  if (/^(?:https?|ftp):\/\//i.test(name)) {
    throw new UsageError(`${name} is a URL, and fhir-realms never uses the network. Download it and give its path.`);
  }
  const sources = describeFile(name, false);
  // A file that is really called `scan [1].json` is no pattern.
  if (!PATTERN.test(name) || sources[0]?.path !== name || !sources[0].problem) return sources;
  // As in a folder, other files are left out, unless the pattern ends in a name or an extension of its own.
  const isWanted = (path: string): boolean => !name.endsWith('*') || hasResourceExtension(path);
  const matches = (await matchFiles([name.replaceAll(sep, '/')])).filter(isWanted);
  if (matches.length === 0) return [{ path: name, isFound: false, problem: 'no file matches it' }];
  return matches.flatMap((path) => describeFile(path, true));
}

export async function matchFiles(patterns: readonly string[], cwd = process.cwd()): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const ignore = patterns.some((one) => one.includes('node_modules')) ? [] : ['**/node_modules/**'];
  const absolute = patterns.some((one) => isAbsolute(one));
  return (await glob(patterns, { cwd, ignore, absolute, expandDirectories: false })).sort();
}

function visit(path: string, isFound: boolean, visited: Set<string>): Source[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return visitFolder(path, visited);
    // Opening a named pipe that nobody asked for would wait for ever.
    return isFound && !stats.isFile() ? [] : [{ path, isFound, size: sizeOf(stats) }];
  } catch (error) {
    if (isFileError(error)) return [{ path, isFound, problem: describeFileError(error) }];
    throw error;
  }
}

function visitFolder(folder: string, visited: Set<string>): Source[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .filter(
      (entry) =>
        hasResourceExtension(entry.name) ||
        entry.isDirectory() ||
        (entry.isSymbolicLink() && isFolder(join(folder, entry.name))),
    )
    .map(({ name }) => name)
    .sort()
    .flatMap((name) => visit(join(folder, name), true, visited));
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function sizeOf(stats: Stats): number | undefined {
  return stats.isFile() ? stats.size : undefined;
}
