import type { Run } from '../../check/run.js';
import { DEFINITION_TYPES } from '../../model/definitions.js';
import type { JsonObject } from '../../model/json.js';
import type { Node } from '../../plan/node.js';

/** A contained Measure or Library, or a loaded one. */
export function findArtifact(kind: 'measure' | 'library', url: string, from: Node, run: Run): JsonObject | undefined {
  if (!url.startsWith('#')) return run.registry.definitions.find(kind, url);
  const contained = run.resolve(url, from);
  return contained?.plan.type === DEFINITION_TYPES[kind] ? contained.content : undefined;
}
