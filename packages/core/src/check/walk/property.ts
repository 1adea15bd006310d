import type { Place } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { isObject, type JsonValue } from '../../model/json.js';
import type { Property } from '../../plan/field.js';
import { locationOf, Node, nodeFor, pathOf } from '../../plan/node.js';
import type { Walker } from '../rule.js';
import type { Run } from '../run.js';
import { withDefinition } from './extension-definition.js';
import { listCheck } from './list.js';
import { withProfiles } from './resource-profiles.js';

type Given = JsonValue | undefined;

/** Checks one property of a parent, given its value and, for a primitive, what is under its underscored name. */
export type Visitor = (parent: Node, value: Given, extras: Given, run: Run) => void;

/** https://hl7.org/fhir/R4/json.html */
export function propertyVisitor(property: Property, walk: Walker): Visitor {
  const { field, plan } = property;
  const checkList = listCheck(field, 1);
  const refine = plan.kind === 'resource' ? withProfiles : plan.type === 'Extension' ? withDefinition : undefined;
  const enter: Walker = refine ? (node, run) => walk(refine(node, run), run) : walk;

  const visitAnyForm: Visitor = (parent, value, extras, run) => {
    const nodes = itemsOf(parent, property, value, extras, run);
    for (const node of checkList && nodes.length > 0 ? checkList(nodes, parent, run) : nodes) enter(node, run);
  };
  if (checkList || refine) return visitAnyForm;

  // Most properties are in their plain form and have no rule about the list as a whole.
  if (!field.repeats) {
    return (parent, value, extras, run) => {
      if (extras !== undefined || value === null || Array.isArray(value)) visitAnyForm(parent, value, extras, run);
      else ((plan.walker ?? walk) as Walker)(new Node(plan, value, undefined, parent, property, -1), run);
    };
  }
  return (parent, value, extras, run) => {
    if (extras !== undefined || !isFullArray(value)) return visitAnyForm(parent, value, extras, run);
    for (let index = 0; index < value.length; index++) {
      ((plan.walker ?? walk) as Walker)(new Node(plan, value[index], undefined, parent, property, index), run);
    }
  };
}

function isFullArray(value: Given): value is JsonValue[] {
  return Array.isArray(value) && value.length > 0 && !value.includes(null);
}

/** A property's values as nodes, reporting whatever is wrong with the form that they are written in. */
function itemsOf(parent: Node, property: Property, value: Given, extras: Given, run: Run): Node[] {
  const values = listOf(parent, property, property.key, value, run);
  const allExtras = extras === undefined ? [] : listOf(parent, property, property.extrasKey ?? '', extras, run);
  if (values.length > 0 && allExtras.length > values.length && property.field.repeats) {
    run.report('extras-length', placeOfKey(parent, property, property.extrasKey ?? ''), { element: property.key });
  }
  const isArray = Array.isArray(value ?? extras);
  const nodes: Node[] = [];
  for (let index = 0; index < values.length || index < allExtras.length; index++) {
    const [item, itemExtras] = [values[index], allExtras[index]];
    const node = nodeFor(parent, property, item, itemExtras, isArray ? index : -1);
    if (itemExtras !== undefined && itemExtras !== null && !isObject(itemExtras)) {
      run.report('object-expected/extras', node, { element: property.key, value: show(itemExtras) });
    } else if ((!node.extras && node.value === undefined) || (!isArray && (item === null || itemExtras === null))) {
      // Null is only padding, to line an array of values up with its array of extensions.
      run.report('null-value', node, {});
    } else if (node.extras && node.value !== undefined && Object.keys(node.extras).length === 0) {
      run.report('empty-element/extras', node, { element: property.key });
    }
    if (node.value !== undefined || node.extras) nodes.push(node);
  }
  return nodes;
}

function listOf(parent: Node, property: Property, key: string, given: Given, run: Run): JsonValue[] {
  if (given === undefined) return [];
  const { repeats, element } = property.field;
  if (!Array.isArray(given)) {
    if (repeats && given !== null) run.report('array-expected', placeOfKey(parent, property, key), { element: key });
    return [given];
  }
  if (given.length === 0) {
    run.report('empty-array', placeOfKey(parent, property, key), { element: key });
  } else if (!repeats) {
    run.report('single-expected', placeOfKey(parent, property, key), { element: element.id, count: given.length });
  }
  return given;
}

function placeOfKey(parent: Node, { field }: Property, key: string): Place {
  return { path: `${pathOf(parent)}.${field.name}`, location: [...locationOf(parent, true), key] };
}
