import {
  DEFINITION_KINDS,
  type DefinitionKind,
  type DefinitionKinds,
  type DefinitionSource,
} from '../model/definitions.js';
import { memoize } from '../model/memoize.js';

/** Remembers what is absent too. Real data names the same unknown profiles and code systems over and over. */
export function rememberingSource(source: DefinitionSource): DefinitionSource {
  const finders = byKind((kind) => memoize((canonical) => source.find(kind, canonical)));
  const listers = byKind((kind) => memoize((url) => source.versions(kind, url)));
  return {
    find: (kind, canonical) => finders[kind](canonical) as DefinitionKinds[typeof kind] | undefined,
    versions: (kind, url) => listers[kind](url) as DefinitionKinds[typeof kind][],
    urls: (kind) => source.urls(kind),
    faultOf: memoize((canonical) => source.faultOf?.(canonical)),
  };
}

function byKind<Value>(make: (kind: DefinitionKind) => Value): Record<DefinitionKind, Value> {
  return Object.fromEntries(DEFINITION_KINDS.map((kind) => [kind, make(kind)])) as Record<DefinitionKind, Value>;
}
