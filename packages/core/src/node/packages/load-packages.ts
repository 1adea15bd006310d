import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../model/usage-error.js';
import type { FhirPackage, PackageOptions } from './fhir-package.js';
import { findCopies, isBuiltInPackage, isReleasePackage, matchesVersion, type PackageCopy } from './locate.js';
import { readPackage } from './read-package.js';

export interface LoadedPackages {
  /** Those asked for, in order, then what they depend on. */
  packages: FhirPackage[];
  /** Of the first package that states one. */
  fhirVersion: string | undefined;
  /** What the user should hear: a missing dependency, a file that could not be read. */
  notes: string[];
}

/**
 * Reads definitions with their dependencies. A source is a `.tgz` package, a folder, a file, or `id#version` of a
 * package in node_modules or the local FHIR package cache. Nothing is downloaded.
 */
export async function loadPackages(sources: readonly string[], options: PackageOptions = {}): Promise<LoadedPackages> {
  const cwd = resolve(options.cwd ?? '');
  const cacheFolder = options.cacheFolder ?? join((await import('node:os')).homedir(), '.fhir', 'packages');
  const packages: FhirPackage[] = [];
  const notes: string[] = [];

  const add = async (path: string, recurse: boolean | undefined): Promise<void> => {
    if (packages.some(({ location }) => location === resolve(cwd, path))) return;
    const contents = await readPackage(path, { ...options, cwd, recurse });
    if (contents.id !== undefined && isReleasePackage(contents.id)) {
      // Its definitions as published would take the place of the built-in ones, whose invariants are corrected.
      notes.push(`${contents.id} is built in, so the built-in release is used.`);
      packages.push({ ...contents, definitions: [] });
      return;
    }
    packages.push(contents);
    notes.push(...contents.problems.map((problem) => `Passed over a file of ${path}. ${problem}`));
    if (contents.definitions.length === 0)
      notes.push(`${path} holds no profile, value set, code system or questionnaire.`);
  };

  for (const source of sources) {
    if (existsSync(resolve(cwd, source))) {
      await add(source, options.recurse);
      continue;
    }
    const [id = '', version] = source.split('#');
    if (isBuiltInPackage(id)) {
      notes.push(`${id} is built in, so the built-in release is used.`);
      continue;
    }
    const copies = findCopies(id, [cwd], cacheFolder);
    const copy = copies.find((candidate) => matchesVersion(candidate.version, version));
    if (!copy) throw notFound(source, copies, cacheFolder);
    await add(copy.folder, false);
  }

  // The list grows as it is walked, which reaches the dependencies of dependencies.
  for (const dependent of packages) {
    for (const [id, version] of Object.entries(dependent.dependencies)) {
      const loaded = packages.filter((other) => other.id === id);
      if (isBuiltInPackage(id) || loaded.some((other) => matchesVersion(other.version ?? '', version))) continue;
      const copies = findCopies(id, [dependent.location, cwd], cacheFolder);
      const copy = copies.find((candidate) => matchesVersion(candidate.version, version));
      if (copy) await add(copy.folder, false);
      else notes.push(missingDependency(dependent, `${id}#${version}`, loaded[0]));
    }
  }
  return { packages, fhirVersion: packages.find((contents) => contents.fhirVersion)?.fhirVersion, notes };
}

function missingDependency(dependent: FhirPackage, name: string, substitute: FhirPackage | undefined): string {
  const consequence = substitute
    ? `Version ${substitute.version} stands in for it.`
    : 'What it defines is not checked.';
  return `${dependent.id ?? dependent.location} depends on ${name}, which is neither in node_modules nor in the FHIR package cache. ${consequence}`;
}

function notFound(source: string, copies: readonly PackageCopy[], cacheFolder: string): UsageError {
  if (/^[a-z][a-z+]+:\/\//i.test(source)) {
    return new UsageError(`${source} is a URL, and fhir-realms never uses the network. Download it and give its path.`);
  }
  const versions = [...new Set(copies.map((copy) => copy.version))];
  const others = versions.length > 0 ? ` The versions at hand are ${versions.join(', ')}.` : '';
  return new UsageError(`${source} is no file or folder, and no package in node_modules or ${cacheFolder}.${others}`);
}
