import type { Field } from '../../plan/field.js';
import type { Layer } from '../../plan/layer.js';
import { locationOf, pathOf, type Node } from '../../plan/node.js';
import type { Run } from '../run.js';
import { slicer } from '../slicing/slicer.js';

/** Checks a field's values as a list, and returns them with the layers of their slices added. */
export type ListCheck = (nodes: readonly Node[], parent: Node, run: Run) => readonly Node[];

/** Whether a field's absence breaks a rule. */
export function isRequired(field: Field): boolean {
  return field.layers.some(({ element }) => element.min || element.slices?.some((slice) => slice.min));
}

/** Absent where every list that has at least `fewest` values, in the right JSON form, is right. */
export function listCheck(field: Field, fewest: 0 | 1): ListCheck | undefined {
  const checks = field.layers.flatMap((layer) => slicer(layer, field) ?? []);
  const counting = cardinalityCheck(field, fewest);
  if (counting) checks.unshift(counting);
  if (checks.length <= 1) return checks[0];
  return (nodes, parent, run) => checks.reduce((sliced, check) => check(sliced, parent, run), nodes);
}

function cardinalityCheck(field: Field, fewest: number): ListCheck | undefined {
  const most = strictest(field, ({ element }) => element.min ?? 0);
  const least = strictest(field, ({ element }) => -(element.max ?? Infinity));
  const min = most.element.min ?? 0;
  // Several values in an element that never repeats are reported as a fault of form.
  const max = least.element.max === 1 && !field.repeats ? Infinity : (least.element.max ?? Infinity);
  if (min <= fewest && max === Infinity) return undefined;

  return (nodes, parent, run) => {
    const count = nodes.length;
    if (count < min) {
      const params = { element: most.element.id, min, count };
      run.report(min === 1 ? 'required' : 'required/several', parent, params, most.shape);
    }
    const surplus = nodes[max];
    if (surplus) {
      const place = { path: pathOf(parent), location: locationOf(surplus) };
      const params = { element: least.element.id, max, count };
      run.report(max === 0 ? 'prohibited' : 'too-many', place, params, least.shape);
    }
    return nodes;
  };
}

/** The first of the layers with the highest measure, so that a rule is credited to the shape that brought it in. */
function strictest({ layers }: Field, measure: (layer: Layer) => number): Layer {
  return layers.reduce((best, layer) => (measure(layer) > measure(best) ? layer : best));
}
