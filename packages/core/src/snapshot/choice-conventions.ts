// How HL7's generator writes a choice and its type slices. Each form means the same as ours.
import { findElement } from '../model/find-element.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { typeNamed } from './choice.js';
import { impliedSlicing } from './finish.js';
import type { Change } from './generate.js';
import { copyTree, isChoice, isExtensionList } from './tree.js';

export function followChoiceConventions(choice: ElementShape, changes: ReadonlyMap<string, Change>): void {
  const { slices, types = [] } = choice;
  if (!slices) return;
  const change = changes.get(choice.id);
  const [first, ...others] = slices;
  const wasRequired = change ? change.inherited.min : choice.min;
  if (first && others.length === 0 && types.length === 1 && wasRequired) first.min = 1;

  const ruledOut = slices.filter(({ max }) => max === 0).flatMap((slice) => slice.types ?? []);
  const left = types.filter(({ code }) => !ruledOut.some((type) => type.code === code));
  if (change && left.length > 0) choice.types = left;

  const placeOf = ({ id }: ElementShape): number => changes.get(id)?.placed.index ?? Number.MAX_SAFE_INTEGER;
  if (change) choice.slices = slices.toSorted((one, other) => placeOf(one) - placeOf(other));
}

/** An extension's `value[x]` that is stated as `valueCode` becomes a closed slicing with that one slice. */
export function sliceRenamedValues(changes: readonly Change[], shape: Shape): void {
  for (const change of changes) {
    const { element, inherited, placed } = change;
    const sliceName = placed.steps.at(-1)?.name ?? '';
    const choice = findElement(shape.root, element.id);
    if (!choice || !isChoice(choice) || choice.sliceName || choice.slices || !typeNamed(choice, sliceName)) continue;
    if (!isValueToSlice(change, changes, shape)) continue;
    const { id, min } = choice;
    const slice = copyTree({ ...choice, sliceName }, id);
    const slicing = { ...impliedSlicing(choice), rules: 'closed' };
    for (const key in choice) Reflect.deleteProperty(choice, key);
    Object.assign(choice, inherited, { id, min, slicing, children: undefined, slices: [slice] });
    change.element = slice;
  }
}

/** The exception is a part that the extension's own definition has named already. */
function isValueToSlice({ trail }: Change, changes: readonly Change[], shape: Shape): boolean {
  const parent = trail.at(-2);
  if (trail.length === 2 || !parent) return shape.type === 'Extension';
  const url = parent.children?.find(({ name }) => name === 'url');
  const isInheritedPart = !parent.types?.[0]?.profiles && url?.fixed && !changes.some(({ element }) => element === url);
  return isExtensionList(parent) && !isInheritedPart;
}
