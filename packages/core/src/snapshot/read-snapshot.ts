import { readStatement, type ExpressionParser } from '../definitions/element.js';
import { choiceKey } from '../definitions/extensions.js';
import { formatSteps, placeElements, type Step } from '../definitions/steps.js';
import { hasSystemType, readTypes, SYSTEM_STRINGS } from '../definitions/types.js';
import { objectAt, stringAt, type JsonObject } from '../model/json.js';
import type { ElementShape } from '../model/shape.js';
import { DefinitionFault } from './fault.js';
import { mergeStatement } from './merge.js';
import { copyTree, holderOfSlice, isExtensionList, unslicedId } from './tree.js';

/** The tree of a published snapshot. */
export function readSnapshot(elements: readonly JsonObject[], parse: ExpressionParser): ElementShape {
  const placed = new Map<string, ElementShape>();
  let root: ElementShape | undefined;
  for (const one of placeElements(elements)) {
    const { steps, json } = one;
    const step = steps.at(-1) as Step;
    const parent = placed.get(formatSteps(steps.slice(0, -1)));
    if (root && !parent) throw new DefinitionFault('path', 'the snapshot does not hold its parent', one);
    const element = parent
      ? attach(parent, renameVariant(parent, step, json))
      : (root = { id: step.name, name: step.name });
    placed.set(formatSteps(steps), element);
    mergeStatement(element, readStatement(json, parse));
    const base = objectAt(json, 'base');
    if (base?.['max'] === undefined && (element.max ?? Infinity) > 1) element.repeats = true;
    const code = hasSystemType(json) && SYSTEM_STRINGS.get(stringAt(base, 'path') ?? element.id);
    if (code) element.types = [{ ...element.types?.[0], code }];
    if (code && code !== 'id') element.xmlAttribute = true;
  }
  if (!root) throw new DefinitionFault('empty', 'its snapshot has no elements');
  return copyTree({ ...root, min: undefined, repeats: undefined, types: undefined }, root.id);
}

/** Older snapshots write `valueQuantity` for a choice that is narrowed to one type, or for one of its slices. */
function renameVariant(parent: ElementShape, step: Step, json: JsonObject): Step {
  const name = stringAt(json['base'], 'path')?.split('.').at(-1);
  const isVariant = readTypes(json).some(({ code }) => choiceKey(name?.slice(0, -3) ?? '', code) === step.name);
  if (!name?.endsWith('[x]') || !isVariant) return step;
  return { name, slice: parent.children?.some((child) => child.name === name) ? step.name : undefined };
}

function attach(parent: ElementShape, { name, slice }: Step): ElementShape {
  const children = (parent.children ??= []);
  let element = children.find((child) => child.name === name);
  if (!element) {
    children.push((element = { id: `${parent.id}.${name}`, name }));
    // With nothing to slice, the name only labels the element itself.
    if (!isExtensionList(element)) return element;
    if (slice !== undefined) Object.assign(element, { repeats: true, types: [{ code: 'Extension' }] });
  }
  if (slice === undefined) return element;
  const added: ElementShape = { id: `${unslicedId(element)}:${slice}`, name, sliceName: slice };
  (holderOfSlice(element, slice).slices ??= []).push(added);
  return added;
}
