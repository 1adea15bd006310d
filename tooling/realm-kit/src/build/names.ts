import type { DefinitionSource } from '@fhir-realms/core';
import type { GuideVersion, Manifest } from '../manifest.js';
import { RealmError } from '../realm-error.js';

/** URLs by computable name. Some guides give two profiles one name; each then also goes by the end of its URL. */
export function profilesByName(definitions: DefinitionSource): Record<string, string> {
  const shapes = definitions.urls('shape').flatMap((url) => definitions.find('shape', url) ?? []);
  const profiles = new Map<string, string>();
  for (const { name, url } of shapes.sort((one, other) => (one.url < other.url ? -1 : 1))) {
    if (!profiles.has(name)) profiles.set(name, url);
    if (shapes.some((other) => other.name === name && other.url !== url)) profiles.set(url.replace(/.*\//, ''), url);
  }
  return Object.fromEntries([...profiles].sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** URLs by resource type. */
export function defaultProfilesOf(
  manifest: Manifest,
  { version, defaultProfiles = manifest.defaultProfiles }: GuideVersion,
  definitions: DefinitionSource,
): Record<string, string> {
  const profiles = profilesByName(definitions);
  const entries = Object.entries(defaultProfiles).map(([type, name]) => {
    const shape = definitions.find('shape', profiles[name] ?? '');
    if (shape?.type === type) return [type, shape.url] as const;
    const fault = shape ? `is a profile of ${shape.type}` : `is not a profile of version ${version}`;
    throw new RealmError(`realm.json: ${name}, the default profile for ${type}, ${fault}.`);
  });
  return Object.fromEntries(entries);
}
