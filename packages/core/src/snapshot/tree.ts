import { compact } from '../definitions/compact.js';
import type { ElementShape } from '../model/shape.js';

export function isChoice(element: ElementShape): boolean {
  return element.name.endsWith('[x]');
}

export function isExtensionList(element: ElementShape): boolean {
  return element.name === 'extension' || element.name === 'modifierExtension';
}

/** An element and all below it, in the order of a snapshot. */
export function flatten(element: ElementShape): ElementShape[] {
  return [element, ...(element.children ?? []).flatMap(flatten), ...(element.slices ?? []).flatMap(flatten)];
}

/** A copy whose elements can be changed, with the ids of a new place. `id` is without the element's own slice name. */
export function copyTree(element: ElementShape, id: string): ElementShape {
  const own = element.sliceName === undefined ? id : `${id}:${element.sliceName}`;
  return compact({
    ...element,
    id: own,
    children: element.children?.map((child) => copyTree(child, `${own}.${child.name}`)),
    slices: element.slices?.map((slice) => copyTree(slice, id)),
  });
}

/** An element's id without its own slice name. */
export function unslicedId({ id, sliceName }: ElementShape): string {
  return sliceName === undefined ? id : id.slice(0, -sliceName.length - 1);
}

/** The slice or reslice with this name. */
export function findSlice(element: ElementShape, name: string): ElementShape | undefined {
  for (const slice of element.slices ?? []) {
    const found = slice.sliceName === name ? slice : findSlice(slice, name);
    if (found) return found;
  }
  return undefined;
}

/** What a new slice belongs under: for `mrn/local` the slice `mrn`, otherwise the element. */
export function holderOfSlice(element: ElementShape, name: string): ElementShape {
  const slash = name.lastIndexOf('/');
  return (slash > 0 && findSlice(element, name.slice(0, slash))) || element;
}
