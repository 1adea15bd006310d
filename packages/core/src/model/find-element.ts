import type { ElementShape } from './shape.js';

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

/** What the fragment of a canonical names: an element by its id, or a part of a complex extension by its name. */
export function findPart(root: ElementShape, fragment: string): ElementShape | undefined {
  return (
    findElement(root, fragment) ??
    findElement(root, `${root.id}.${fragment}`) ??
    findElement(root, `${root.id}.extension:${fragment}`)
  );
}
