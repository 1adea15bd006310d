import type { ElementShape, Shape } from '../model/shape.js';

/** What one shape says of one element. A value answers to several: the base, each profile, its slice, its type. */
export interface Layer {
  /** Unique within a registry. */
  readonly id: number;
  readonly shape: Shape;
  readonly element: ElementShape;
}

/** The element of a shape with this id, looking into slices too. */
export function findElement(element: ElementShape, id: string): ElementShape | undefined {
  if (element.id === id) return element;
  if (!id.startsWith(element.id)) return undefined;
  for (const inner of [...(element.children ?? []), ...(element.slices ?? [])]) {
    const found = findElement(inner, id);
    if (found) return found;
  }
  return undefined;
}
