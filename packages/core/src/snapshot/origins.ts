import { findElement } from '../model/find-element.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { typeUrl, type ShapeFinder } from './expand.js';
import { lineageOf } from './lineage.js';

/** For each element of a shape, the element that first defined it, which is what `ElementDefinition.base` names. */
export function originsOf(shape: Shape, find: ShapeFinder): Map<ElementShape, ElementShape> {
  const origins = new Map<ElementShape, ElementShape>();

  function visit(element: ElementShape, origin: ElementShape, type: Shape | undefined): void {
    origins.set(element, origin);
    const roots = lineageOf(type, find).map(({ root }) => root);
    const holders = [...roots.reverse(), referencedBy(origin, find) ?? origin];
    const candidates = holders.flatMap(({ children }) => children ?? []);
    for (const child of element.children ?? []) {
      visit(child, candidates.find(({ name }) => name === child.name) ?? child, typeOf(child));
    }
    for (const slice of element.slices ?? []) visit(slice, origin, typeOf(slice));
  }

  function typeOf(element: ElementShape): Shape | undefined {
    const types = element.types ?? referencedBy(element, find)?.types;
    return types?.[0] && find(typeUrl(types[0].code));
  }

  const type = shape.isProfile ? find(typeUrl(shape.type)) : undefined;
  visit(shape.root, type?.root ?? shape.root, type ?? (shape.base === undefined ? undefined : find(shape.base)));
  return origins;
}

function referencedBy({ contentReference }: ElementShape, find: ShapeFinder): ElementShape | undefined {
  const id = contentReference?.split('#')[1];
  const root = id === undefined ? undefined : find(typeUrl(id.split('.')[0] ?? ''))?.root;
  return root && findElement(root, id ?? '');
}
