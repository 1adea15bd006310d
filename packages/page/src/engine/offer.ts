import { objectAt, stringsAt, type Fixture, type Shape } from '@fhir-realms/core';
import { importBeside, type Choice } from '../site-index.js';
import type { Library } from './library.js';
import type { Example, Offer } from './protocol.js';

/** The profiles and examples of a choice of realm and version. */
export async function offer(library: Library, choice: Choice): Promise<Offer> {
  const entry = library.entryOf(choice);
  if (!entry && !library.index.packages) return { profiles: [], examples: [] };
  const [{ realms, own, definitions }, { fixtures }] = await Promise.all([
    library.contextFor(choice, []),
    entry?.fixtures ? importBeside<{ fixtures: Fixture[] }>(entry.fixtures) : { fixtures: [] },
  ]);
  const [realm] = realms;
  const profiles = [...Object.values(realm?.profiles ?? {}), ...own.urls('shape')]
    .map((url) => {
      try {
        return definitions.find('shape', url);
      } catch {
        // A package may hold a profile that cannot be compiled. Validating against it says why.
        return undefined;
      }
    })
    .filter(isResourceProfile)
    .map(({ name, url, type }) => ({ name, url, type }))
    .sort((one, other) => one.name.localeCompare(other.name));
  // A fixture with options of its own would not give its verdict here.
  const examples = fixtures
    .filter(({ guideVersion, options, settings }) => guideVersion === realm?.guideVersion && !options && !settings)
    .map(toExample);
  return { profiles, examples };
}

export function isResourceProfile(shape: Shape | undefined): shape is Shape {
  return shape?.kind === 'resource' && shape.isProfile === true;
}

function toExample({ name, profile, valid, resource }: Fixture): Example {
  const text = typeof resource === 'string' ? resource : JSON.stringify(resource, null, 2);
  const claimsProfile = stringsAt(objectAt(resource, 'meta'), 'profile').includes(profile);
  return { name, profile, claimsProfile, valid, text };
}
