import type { DefinitionSource, Erratum, FhirBase, GuideVersionData } from '@fhir-realms/core';
import { packDefinitions } from '@fhir-realms/core/build';
import { profilesByName } from '../build/names.js';
import { compileVersion, readDefinitions } from '../build/version.js';
import type { GuideVersion } from '../manifest.js';
import { RealmError } from '../realm-error.js';
import type { RealmFolder } from '../realm-folder.js';
import { foldersOf } from '../sources/folders.js';
import { changedDefinitions } from './changes.js';
import { faultsInDeclarations, type Placed } from './declared.js';
import { readErrata, type ErratumFile } from './read.js';

export interface BuiltErrata {
  /** All of the version's definitions, as they were meant. */
  intended?: DefinitionSource;
  data?: Pick<GuideVersionData, 'errata' | 'intended'>;
}

/** Lays a guide version's errata over its sources, and keeps the definitions that come out different. */
export async function buildErrata(
  realm: RealmFolder,
  version: GuideVersion,
  published: DefinitionSource,
  base: FhirBase,
): Promise<BuiltErrata> {
  const files = readErrata(realm).filter(({ versions }) => versions?.includes(version.version) ?? true);
  if (files.length === 0) return {};
  const errata = files.map((file) => placed(file, version, published));
  const folders = errata.map(({ id, remove }) => ({ paths: [`errata/${id}`], remove }));
  const sources = await readDefinitions(realm, version, [...foldersOf(realm, version), ...folders]);
  const intended = compileVersion(sources, base);

  const readings = { published, intended, base: base.definitions };
  const faults = faultsInDeclarations(errata, readings);
  if (faults.length > 0) throw new RealmError([`The errata of ${version.version} do not hold:`, ...faults].join('\n'));
  return { intended, data: { errata: errata.map(toErratum), intended: packDefinitions(changedDefinitions(readings)) } };
}

function placed(erratum: ErratumFile, { version }: GuideVersion, published: DefinitionSource): Placed {
  const urls = new Map(Object.entries(profilesByName(published)));
  const profiles = erratum.profile.map((name) => {
    const url = urls.get(name);
    if (url && published.find('shape', url)?.kind === 'resource') return url;
    throw new RealmError(`${erratum.file}: ${version} has no profile of a resource named ${name}.`);
  });
  return { ...erratum, profiles };
}

function toErratum(erratum: Placed): Erratum {
  const { id, published, intended, translations, evidence, profiles, invariants, elements, waives } = erratum;
  return {
    id,
    published,
    intended,
    ...(translations && { translations }),
    evidence,
    profiles,
    invariants,
    elements,
    waives,
  };
}
