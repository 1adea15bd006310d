import type { DefinitionKind, DefinitionSource } from '../model/definitions.js';
import { formatCanonical, parseCanonical } from '../model/canonical.js';
import { objectsAt, stringAt, type JsonObject } from '../model/json.js';
import { latestFirst, matchesVersion } from '../model/version.js';
import { compileLibrary } from './index.js';
import { Library } from './library.js';
import { isPlaceholder, type Linker } from './links.js';

/** A list of resources. Its ImplementationGuide says which package it is, and which others it depends on. */
interface Package {
  id: string | undefined;
  version: string | undefined;
  dependsOn: JsonObject[];
  library: Library;
}

export interface CompiledPackages extends DefinitionSource {
  /** What a reference in one of the lists stands for. */
  linkerOf(list: number): Linker;
}

/**
 * Compiles whole packages, each definition on first use. A broken one counts as absent: see `faultOf`. Where several
 * versions of a definition are loaded, a package's references go to its own, or to that of its nearest dependency.
 */
export function compilePackages(
  lists: readonly (readonly JsonObject[])[],
  context: DefinitionSource,
): CompiledPackages {
  const packages = lists.map(asPackage);
  const library = new Library([]);
  const owners = new Map<JsonObject, Package>();
  /** Each package's definitions as the whole library holds them. */
  const shelved = new Map<JsonObject, JsonObject>();
  for (const owner of packages) {
    for (const [kind, json] of owner.library.entries()) {
      const own = withDistinctVersion(kind, json, owner, packages);
      library.shelve(kind, own);
      owners.set(own, owner);
      shelved.set(json, own);
    }
  }

  const linkerFor = (owner: Package | undefined): Linker => {
    const scope = scopeOf(owner, packages);
    return (kind, reference) => {
      const [canonical = '', id] = kind === 'shape' ? reference.split('#') : [reference];
      const { url } = parseCanonical(canonical);
      const holders = new Set(library.versions(kind, url).map((json) => owners.get(json)));
      if (holders.size < 2) return reference;
      const target = scope.map((one) => one.library.find(kind, canonical)).find(Boolean);
      const version = target && !isPlaceholder(target) ? stringAt(shelved.get(target), 'version') : undefined;
      return version === undefined ? reference : formatCanonical({ url, version }) + (id === undefined ? '' : `#${id}`);
    };
  };
  const source = compileLibrary(library, context, (json) => linkerFor(owners.get(json)), 'absent');
  return { ...source, linkerOf: (list) => linkerFor(packages[list]) };
}

function asPackage(resources: readonly JsonObject[]): Package {
  const guide = resources.find(({ resourceType }) => resourceType === 'ImplementationGuide');
  return {
    id: stringAt(guide, 'packageId'),
    version: stringAt(guide, 'version'),
    dependsOn: objectsAt(guide, 'dependsOn'),
    library: new Library(resources),
  };
}

/** A package and all that it depends on, the nearest first. */
function scopeOf(owner: Package | undefined, packages: readonly Package[]): Package[] {
  const scope = new Set(owner ? [owner] : []);
  for (const { dependsOn } of scope) {
    for (const dependency of dependsOn) {
      const [latest] = packages
        .filter(({ id }) => id !== undefined && id === dependency['packageId'])
        .filter(({ version = '' }) => matchesVersion(version, stringAt(dependency, 'version')))
        .sort((one, other) => latestFirst(one.version, other.version));
      if (latest) scope.add(latest);
    }
  }
  return [...scope];
}

/**
 * Two releases of a package may give a definition no version, or the same one, though they changed it. The package's
 * version then tells the copies apart. A code system keeps what it states, since codings name that.
 */
function withDistinctVersion(
  kind: DefinitionKind,
  json: JsonObject,
  { id, version }: Package,
  packages: readonly Package[],
): JsonObject {
  const stated = stringAt(json, 'version');
  const twins = packages.filter(
    (other) =>
      other.id === id &&
      other.version !== version &&
      other.library.versions(kind, String(json['url'])).some((copy) => copy['version'] === stated),
  );
  if (id === undefined || version === undefined || twins.length === 0) return json;
  if (stated === undefined) return { ...json, version };
  const isSuperseded = kind !== 'codeSystem' && twins.some((twin) => latestFirst(twin.version, version) < 0);
  return isSuperseded ? { ...json, version: `${stated}+${version}` } : json;
}
