import { pathOfId } from '../definitions/steps.js';
import { findElement } from '../model/find-element.js';
import type { ElementShape, Slicing } from '../model/shape.js';
import { copyTree, flatten, isChoice, isExtensionList } from './tree.js';

const BY_URL: Slicing = { discriminators: [{ type: 'value', path: 'url' }], rules: 'open' };
const BY_TYPE: Slicing = { discriminators: [{ type: 'type', path: '$this' }], rules: 'open' };

/** Makes a tree regular: what has slices has a slicing, and a content reference names an element that exists. */
export function finishTree(root: ElementShape): ElementShape {
  for (const element of flatten(root)) {
    if (element.slices) element.slicing ??= impliedSlicing(element);
    else if (isExtensionList(element) && element.slicing?.rules === 'open') element.slicing = undefined;
    const reference = element.contentReference;
    if (reference?.startsWith('#') && !findElement(root, reference.slice(1))) {
      element.contentReference = pathOfId(reference);
    }
  }
  return copyTree(root, root.id);
}

export function impliedSlicing(element: ElementShape): Slicing {
  if (isExtensionList(element)) return BY_URL;
  return isChoice(element) ? BY_TYPE : { discriminators: [], rules: 'open' };
}
