import { extensionValues, TOOLS_STRUCTURES } from '../definitions/extensions.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { findElement } from '../model/find-element.js';
import type { JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { ShapeFinder } from './expand.js';
import { flatten } from './tree.js';

/** Adds the support flags and additional bindings of the obligation profiles that a profile names. It changes the tree. */
export function inheritObligations(definition: JsonObject, shape: Shape, find: ShapeFinder): void {
  const sources = [CORE_STRUCTURES, TOOLS_STRUCTURES]
    .flatMap((home) => extensionValues(definition, `${home}inherit-obligations`))
    .flatMap((url) => (typeof url === 'string' && find(url)) || [])
    .filter(({ isForObligations, base }) => isForObligations && base === shape.base);
  for (const { id, mustSupport, binding } of sources.flatMap(({ root }) => flatten(root))) {
    const element = findElement(shape.root, id);
    if (element && mustSupport) element.mustSupport = true;
    if (!element?.binding || !binding?.additional) continue;
    const own = element.binding.additional ?? [];
    const added = binding.additional.filter(
      ({ purpose, valueSet }) => !own.some((one) => one.purpose === purpose && one.valueSet === valueSet),
    );
    element.binding = { ...element.binding, additional: [...own, ...added] };
  }
}
