import { suggest } from '../issues/suggest.js';
import { CORE_STRUCTURES, formatCanonical, parseCanonical } from '../model/canonical.js';
import { UsageError } from '../model/usage-error.js';
import type { Registry } from '../plan/registry.js';

/** The canonical for a profile that is asked for by canonical, computable name or id, with or without `|version`. */
export function findProfile(asked: string, registry: Registry): string | undefined {
  const isLoaded = (canonical: string): unknown => registry.shape(canonical) ?? registry.faultOf(canonical);
  if (isLoaded(asked)) return asked;
  const { url: name, version } = parseCanonical(asked);
  if (name.includes(':')) return undefined;
  for (const url of urlsNamed(name, registry)) {
    const canonical = formatCanonical({ url, version });
    if (isLoaded(canonical)) return canonical;
  }
  return undefined;
}

export function resolveProfile(asked: string, registry: Registry): string {
  const canonical = findProfile(asked, registry);
  if (canonical !== undefined) return refuseBroken(canonical, registry);

  const { url, version } = parseCanonical(asked);
  const unversioned = version === undefined ? undefined : findProfile(url, registry);
  if (unversioned !== undefined) {
    const held = registry.definitions.versions('shape', unversioned).map((shape) => shape.version);
    throw new UsageError(`The profile ${url} has no version ${version}. Its versions are ${held.join(', ')}.`);
  }
  const names = registry.realms.flatMap((realm) => Object.keys(realm.profiles));
  const near = suggest(url, [...names, ...ownUrls(registry)]);
  const advice = near ? `Did you mean ${near}?` : 'Add the realm or the definitions that hold it.';
  throw new UsageError(`Unknown profile "${asked}". ${advice}`);
}

/** Elsewhere a broken profile is a warning, but one that is asked for must apply in full. */
function refuseBroken(canonical: string, registry: Registry): string {
  const shape = registry.shape(canonical);
  if (!shape)
    throw new UsageError(`The StructureDefinition ${canonical} is broken: ${registry.faultOf(canonical)?.cause}.`);
  // What lies within another profile that is not loaded is no fault of this one.
  const skipped = shape.skipped?.find(({ missing }) => missing === undefined);
  if (skipped)
    throw new UsageError(`The StructureDefinition ${canonical} is broken at ${skipped.id}: ${skipped.cause}.`);
  return canonical;
}

function ownUrls({ sources, realms }: Registry): string[] {
  return [...sources, ...realms.map((realm) => realm.definitions)].flatMap((source) => source.urls('shape'));
}

/** Cheapest first: finding a user's profile by its computable name compiles the ones before it. */
function* urlsNamed(name: string, registry: Registry): Generator<string> {
  yield* registry.realms.flatMap(({ profiles }) => (Object.hasOwn(profiles, name) && profiles[name]) || []);
  yield* ownUrls(registry).filter((url) => url.endsWith(`/${name}`));
  yield CORE_STRUCTURES + name;
  for (const source of registry.sources) {
    for (const url of source.urls('shape')) {
      if ((source.find('shape', url) ?? source.faultOf?.(url))?.name === name) yield url;
    }
  }
}
