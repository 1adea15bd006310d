import type { ElementShape, Shape } from '../model/shape.js';
import { followChoiceConventions } from './choice-conventions.js';
import { expand, typeUrl, type ShapeFinder } from './expand.js';
import { impliedSlicing } from './finish.js';
import { limitToExtension, type Change } from './generate.js';
import { flatten, isChoice, isExtensionList } from './tree.js';

/** Where two forms of a snapshot mean the same, gives a tree the one that HL7's generator writes. */
export function followConventions(shape: Shape, changes: ReadonlyMap<string, Change>, find: ShapeFinder): void {
  for (const element of flatten(shape.root)) {
    const change = changes.get(element.id);
    if (change && element.sliceName !== undefined) {
      // A slice starts from the base's element, and its reslices go by that element's slicing.
      element.mustSupport = change.statement.mustSupport ?? change.inherited.mustSupport;
      if (!change.statement.slicing && !change.inherited.slicing) element.slicing = undefined;
      if (!change.statement.binding && change.inherited.binding && !hasProfile(element))
        element.binding = change.inherited.binding;
      if (isExtensionList(element)) limitToExtension(element, change.statement, find);
    }
    if (element.sliceName !== undefined && element.slicing === impliedSlicing(element)) element.slicing = undefined;
    if (change?.statement.slicing && !change.inherited.slicing) listReferencedChildren(element, shape, find);
    if (isExtensionList(element) ? !change?.statement.slicing : !change && !isChoice(element))
      countRequiredSlices(element);
    if (isChoice(element)) followChoiceConventions(element, changes);

    const list = element.children?.find(({ name, types }) => name === 'extension' && types?.[0]?.code === 'Extension');
    if (list && (shape.kind === 'logical' || isDataType(element, shape, find))) list.slicing ??= impliedSlicing(list);
  }
}

function hasProfile({ types = [] }: ElementShape): boolean {
  return types.some(({ profiles }) => profiles);
}

/** A newly sliced element with a content reference lists the children that it refers to, and keeps the reference. */
function listReferencedChildren(element: ElementShape, shape: Shape, find: ShapeFinder): void {
  if (!element.contentReference || element.children || !element.slices) return;
  const expanded = { ...element };
  expand(expanded, shape, find);
  element.children = expanded.children;
}

function countRequiredSlices(list: ElementShape): void {
  const required = (list.slices ?? []).reduce((sum, { min = 0 }) => sum + min, 0);
  if (required > (list.min ?? 0)) list.min = required;
}

/** The specification's complex data types state that their extensions are sliced. Its resources do not. */
function isDataType(element: ElementShape, shape: Shape, find: ShapeFinder): boolean {
  const [first, ...others] = element.types ?? [];
  const type = element === shape.root ? shape : first && find(typeUrl(first.code));
  return others.length > 0 || (type?.kind === 'complex-type' && type.type !== 'BackboneElement');
}
