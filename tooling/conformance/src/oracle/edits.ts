import type { JsonObject, JsonValue } from '@fhir-realms/core';
import { EDIT_KINDS, type Spot } from './edit-kinds.js';
import { seededPick } from './random.js';

export interface Edited {
  /** Such as `remove Patient.name[0].family`. */
  edit: string;
  resource: JsonObject;
}

/** A copy with one thing changed. The same seed gives the same edit. */
export function editOnce(original: JsonObject, seed: string): Edited {
  const pick = seededPick(seed);
  const resource = structuredClone(original);
  const spots = spotsIn(resource, String(resource['resourceType']));
  // Removing always applies, so this ends.
  for (;;) {
    const [name, change] = pick(Object.entries(EDIT_KINDS));
    const edits = spots.flatMap((spot) => {
      const changes = change(spot, pick, spots);
      return changes && JSON.stringify(changes) !== JSON.stringify({ [spot.key]: spot.value }) ? { spot, changes } : [];
    });
    if (edits.length === 0) continue;
    const { spot, changes } = pick(edits);
    Object.assign(spot.holder, structuredClone(changes));
    return { edit: `${name} ${spot.path}`, resource: JSON.parse(JSON.stringify(resource)) as JsonObject };
  }
}

function spotsIn(holder: JsonValue, path: string): Spot[] {
  if (typeof holder !== 'object' || holder === null) return [];
  if (Array.isArray(holder)) return holder.flatMap((item, index) => spotsIn(item, `${path}[${index}]`));
  return Object.entries(holder).flatMap(([key, value = null]) =>
    key === 'resourceType' ? [] : [{ path: `${path}.${key}`, holder, key, value }, ...spotsIn(value, `${path}.${key}`)],
  );
}
