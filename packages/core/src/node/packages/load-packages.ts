import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compact } from '../../definitions/compact.js';
import type { JsonObject } from '../../model/json.js';
import { UsageError } from '../../model/usage-error.js';
import { latestFirst, matchesVersion } from '../../model/version.js';
import { isBuiltInPackage, isReleasePackage, replaceablePack } from './built-in.js';
import type { FhirPackage, PackageOptions } from './fhir-package.js';
import { findCopies, wantedBy, type PackageCopy, type Wanted } from './locate.js';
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

  /** Adds a newer copy of one of HL7's packs, if there is one. Returns the version that will be used. */
  const updatePack = async ({ id, version }: Wanted, starts: string[]): Promise<string | undefined> => {
    const pack = replaceablePack(id);
    if (!pack) return undefined;
    const isNewer = (one: { version?: string | undefined }): boolean => latestFirst(one.version, pack.version) < 0;
    const loaded = packages.find((other) => pack.ids.includes(other.id ?? '') && isNewer(other));
    if (loaded) return loaded.version;
    const copies = pack.ids.flatMap((one) => findCopies({ id: one }, starts, cacheFolder)).filter(isNewer);
    const copy = [version, 'x'].flatMap((wanted) => latestOf(copies, wanted) ?? [])[0];
    if (copy) await add(copy.folder, false);
    return copy?.version ?? pack.version;
  };

  for (const source of sources) {
    if (existsSync(resolve(cwd, source))) {
      await add(source, options.recurse);
      continue;
    }
    const [name = '', version] = source.split('#');
    const wanted = wantedBy(name, version);
    if (isBuiltInPackage(wanted.id)) {
      const used = await updatePack(wanted, [cwd]);
      if (used === replaceablePack(wanted.id)?.version)
        notes.push(`${wanted.id} is built in, so the built-in release is used.`);
      continue;
    }
    const copies = findCopies(wanted, [cwd], cacheFolder);
    const copy = copies.find((candidate) => matchesVersion(candidate.version, version));
    if (!copy) throw notFound(source, copies, cacheFolder);
    await add(copy.folder, false);
  }

  // The list grows as it is walked, which reaches the dependencies of dependencies.
  for (const dependent of packages) {
    const starts = [dependent.location, cwd];
    const dependsOn: Wanted[] = [];
    for (const wanted of Object.entries(dependent.dependencies).map((entry) => wantedBy(...entry))) {
      const { id, version } = wanted;
      if (isBuiltInPackage(id)) {
        const used = await updatePack(wanted, starts);
        const isTooOld = used && /^\d[\d.]*$/.test(version ?? '') && latestFirst(version, used) < 0;
        if (isTooOld) notes.push(missingDependency(dependent, `${id}#${version}`, used));
        continue;
      }
      const loaded = packages.filter((other) => other.id === id);
      const met =
        latestOf(loaded, version) ??
        findCopies(wanted, starts, cacheFolder).find((copy) => matchesVersion(copy.version, version));
      const used = met ?? latestOf(loaded, undefined);
      if (!met) notes.push(missingDependency(dependent, `${id}#${version}`, used?.version));
      else if ('folder' in met) await add(met.folder, false);
      if (used) dependsOn.push({ id, version: used.version });
    }
    // The packages may reach a validator as plain lists of resources, so a resource must say how they belong together.
    if (packages.length > 1 && dependent.id !== undefined) {
      dependent.definitions.unshift({ path: 'package.json', resource: guideOf(dependent, dependsOn) });
    }
  }
  return { packages, fhirVersion: packages.find((contents) => contents.fhirVersion)?.fhirVersion, notes };
}

function latestOf<Copy extends { version?: string | undefined }>(
  copies: readonly Copy[],
  wanted: string | undefined,
): Copy | undefined {
  return copies
    .filter(({ version = '' }) => matchesVersion(version, wanted))
    .sort((one, other) => latestFirst(one.version, other.version))[0];
}

function guideOf(contents: FhirPackage, dependencies: readonly Wanted[]): JsonObject {
  const name = ({ id, version }: Partial<FhirPackage>): JsonObject => compact<JsonObject>({ packageId: id, version });
  return compact({ resourceType: 'ImplementationGuide', ...name(contents), dependsOn: dependencies.map(name) });
}

function missingDependency(dependent: FhirPackage, name: string, substitute: string | undefined): string {
  const consequence = substitute ? `Version ${substitute} stands in for it.` : 'What it defines is not checked.';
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
