import { parseCanonical } from '../model/canonical.js';
import type { Shape } from '../model/shape.js';
import type { ShapeFinder } from './expand.js';

/** A shape followed by its bases, as far as they can be found. */
export function lineageOf(shape: Shape | undefined, find: ShapeFinder): Shape[] {
  const lineage = new Set<Shape>();
  for (let next = shape; next && !lineage.has(next);) {
    lineage.add(next);
    next = next.base === undefined ? undefined : (find(next.base) ?? find(parseCanonical(next.base).url));
  }
  return [...lineage];
}
