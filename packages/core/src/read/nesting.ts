import type { Location } from '../model/json.js';

/** How deep a narrative's elements may nest, as in HL7's validator. */
export const NARRATIVE_DEPTH = 500;

/** How many properties a value has at all its levels, or -1 if objects and arrays nest deeper than `depth`. */
export function countProperties(value: object, depth: number): number {
  if (depth < 1) return -1;
  let count = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (typeof item !== 'object' || item === null) continue;
      const inner = countProperties(item, depth - 1);
      if (inner < 0) return -1;
      count += inner;
    }
    return count;
  }
  for (const key in value) {
    count++;
    const item = (value as Record<string, unknown>)[key];
    if (typeof item !== 'object' || item === null) continue;
    const inner = countProperties(item, depth - 1);
    if (inner < 0) return -1;
    count += inner;
  }
  return count;
}

/** The first place, no deeper than `depth`, where a value holds one of its own ancestors. */
export function findCycle(value: unknown, depth: number, ancestors = new Set<unknown>()): Location | undefined {
  if (typeof value !== 'object' || value === null || ancestors.size > depth) return undefined;
  if (ancestors.has(value)) return [];
  ancestors.add(value);
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const below = findCycle(item, depth, ancestors);
    if (below) return [key, ...below];
  }
  ancestors.delete(value);
  return undefined;
}
