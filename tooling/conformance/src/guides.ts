import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  chainSources,
  compileDefinitions,
  convert,
  declaredProfiles,
  isObject,
  UsageError,
  withSnapshot,
} from '@fhir-realms/core';
import type { Input, JsonObject } from '@fhir-realms/core';
import { loadPackages, readPackage, type FhirPackage } from '@fhir-realms/core/node';
import { r4 } from '@fhir-realms/fhir-r4';
import { temporaryFolder, unpack } from './archive.js';

export interface Example {
  name: string;
  input: Input;
  /** The guide's profile that it is listed as an example of, unless it claims that itself. */
  profiles: string[];
}

/** A published guide with its dependencies, in both forms that a user may have it in. */
export interface Guide {
  name: string;
  withSnapshots: Input[][];
  withoutSnapshots: Input[][];
  examples: Example[];
}

interface GuideResource {
  definition: { resource: { reference: { reference: string }; exampleCanonical?: string }[] };
}

/** Each `.tgz` of a folder, with the others as its package cache, then the guide that comes as source. */
export async function* guidesIn(folder: string, isWanted: (name: string) => boolean): AsyncGenerator<Guide> {
  const cacheFolder = temporaryFolder();
  const names = readdirSync(folder).flatMap((file) => /^(.+)\.tgz$/.exec(file)?.[1] ?? []);
  const cached = (name: string): string => join(cacheFolder, name.replace(/-(?=\d)/, '#'));
  for (const name of names) unpack(join(folder, `${name}.tgz`), cached(name));

  for (const name of names.filter(isWanted)) {
    const { packages } = await loadPackages([join(folder, `${name}.tgz`)], { cacheFolder, cwd: cacheFolder });
    const profiles = exampleProfilesIn(join(cached(name), 'package'));
    const lists = packages.map(resourcesOf);
    yield {
      name,
      withSnapshots: lists,
      withoutSnapshots: lists.map((list) => list.map((one) => (isObject(one) ? { ...one, snapshot: undefined } : one))),
      examples: examplesOf(packages[0], profiles).filter((one) => one.name.startsWith('example/')),
    };
  }

  if (!isWanted('nl-core')) return;
  const source = join(unpack(join(folder, 'nl-core-source.tar.gz')), 'nl-core');
  const { packages } = await loadPackages([join(source, 'resources')], { cacheFolder, recurse: true });
  const lists = packages.map(resourcesOf);
  yield {
    name: 'nl-core',
    withSnapshots: lists.map(withOurSnapshots),
    withoutSnapshots: lists,
    examples: examplesOf(await readPackage(join(source, 'examples')), new Map()),
  };
}

function resourcesOf({ definitions }: FhirPackage): (JsonObject | string)[] {
  return definitions.map(({ resource }) => resource);
}

function examplesOf(contents: FhirPackage | undefined, profiles: ReadonlyMap<string, string>): Example[] {
  const own = new Set(contents?.definitions.map(({ resource }) => isObject(resource) && resource['url']));
  return (contents?.examples ?? []).map(({ path, bytes }) => {
    const profile = profiles.get(basename(path, '.json')) ?? '';
    const isClaimed = declaredProfiles(bytes).some((claim) => claim.split('|')[0] === profile);
    return { name: path, input: bytes, profiles: own.has(profile) && !isClaimed ? [profile] : [] };
  });
}

/** By `Type-id`, which is how the files are named. */
function exampleProfilesIn(folder: string): Map<string, string> {
  const file = readdirSync(folder).find((name) => name.startsWith('ImplementationGuide-')) ?? '';
  const { definition } = JSON.parse(readFileSync(join(folder, file), 'utf8')) as GuideResource;
  return new Map(
    definition.resource.flatMap(({ reference, exampleCanonical }) =>
      exampleCanonical ? [[reference.reference.replace('/', '-'), exampleCanonical] as const] : [],
    ),
  );
}

/** A profile that gets none stays as it is, and is named. */
function withOurSnapshots(resources: readonly Input[]): JsonObject[] {
  const all = resources.map((one) => JSON.parse(convert(one, { base: r4, to: 'json' }).text ?? '{}') as JsonObject);
  const context = chainSources([compileDefinitions(all, r4.definitions, { lenient: true }), r4.definitions]);
  return all.map((json) => {
    try {
      return json['resourceType'] === 'StructureDefinition' ? withSnapshot(json, context) : json;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.log(`No snapshot: ${error.message.replaceAll('\n', ' ').slice(0, 400)}`);
      return json;
    }
  });
}
