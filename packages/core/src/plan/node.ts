import type { Place } from '../issues/finding.js';
import { isObject, type JsonObject, type JsonValue, type Location } from '../model/json.js';
import type { Property } from './field.js';
import type { Plan } from './plan.js';

/** One value of the instance, with its type and its place. Two nodes may stand for one value: compare the values. */
export class Node implements Place {
  constructor(
    readonly plan: Plan,
    /** Absent for a primitive that has only an id or extensions. */
    readonly value: JsonValue | undefined,
    /** A primitive's id and extensions. */
    readonly extras: JsonObject | undefined = undefined,
    readonly parent: Node | undefined = undefined,
    readonly property: Property | undefined = undefined,
    /** -1 outside an array. */
    readonly index: number = -1,
  ) {}

  /** The object that holds its children. */
  get content(): JsonObject | undefined {
    if (this.plan.kind === 'primitive') return this.extras;
    return isObject(this.value) ? this.value : undefined;
  }

  get path(): string {
    return pathOf(this);
  }

  get location(): Location {
    return locationOf(this);
  }

  /** The same value under another plan. */
  as(plan: Plan): Node {
    return plan === this.plan ? this : new Node(plan, this.value, this.extras, this.parent, this.property, this.index);
  }
}

export function nodeFor(
  parent: Node,
  property: Property,
  value: JsonValue | undefined,
  extras: JsonValue | undefined,
  index: number,
): Node {
  let { plan } = property;
  if (plan.kind === 'resource' && isObject(value)) {
    const type = plan.registry.resourcePlan(value['resourceType'])?.type;
    if (type) plan = plan.registry.plan(type, plan.stated);
  }
  return new Node(plan, value ?? undefined, isObject(extras) ? extras : undefined, parent, property, index);
}

/** The values of a child, by its FHIRPath name. */
export function childrenOf(node: Node, name: string): Node[] {
  const nodes: Node[] = [];
  const field = node.plan.field(name);
  const { content } = node;
  if (!field || !content) return nodes;
  if (field.properties.length <= 4) {
    for (const property of field.properties) collect(node, content, property, nodes);
    return nodes;
  }
  // A wide choice has up to fifty names, and the instance few keys.
  for (const key in content) {
    const isExtras = key.startsWith('_');
    const property = node.plan.property(isExtras ? key.slice(1) : key);
    if (property?.field !== field || (isExtras && content[property.key] !== undefined)) continue;
    collect(node, content, property, nodes);
  }
  return nodes;
}

export function childOf(node: Node, name: string): Node | undefined {
  return childrenOf(node, name)[0];
}

/** The values of every child, in the order of the definition. */
export function allChildrenOf(node: Node): Node[] {
  return node.plan.fields.flatMap((field) => childrenOf(node, field.name));
}

export function collect(parent: Node, content: JsonObject, property: Property, nodes: Node[]): void {
  const value = content[property.key];
  const extras = property.extrasKey === undefined ? undefined : content[property.extrasKey];
  if (!Array.isArray(value) && !Array.isArray(extras)) {
    if (isGiven(value) || isGiven(extras)) nodes.push(nodeFor(parent, property, value, extras, -1));
    return;
  }
  const values = Array.isArray(value) ? value : [value];
  const allExtras = Array.isArray(extras) ? extras : [extras];
  for (let index = 0; index < values.length || index < allExtras.length; index++) {
    if (isGiven(values[index]) || isGiven(allExtras[index])) {
      nodes.push(nodeFor(parent, property, values[index], allExtras[index], index));
    }
  }
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

/** The resource that a node is, or is part of: FHIRPath's `%resource`. */
export function resourceOf(node: Node): Node {
  let current = node;
  while (current.plan.kind !== 'resource' && current.parent) current = current.parent;
  return current;
}

/** As `resourceOf`, but the container of a contained resource: FHIRPath's `%rootResource`. */
export function rootResourceOf(node: Node): Node {
  let resource = resourceOf(node);
  while (resource.property?.key === 'contained' && resource.parent) resource = resourceOf(resource.parent);
  return resource;
}

export function pathOf(node: Node): string {
  const { parent, property, index } = node;
  if (!parent || !property) return node.plan.type;
  const path = pathOf(parent) + property.pathStep;
  return index > 0 ? `${path}[${index}]` : property.field.repeats ? `${path}[0]` : path;
}

/** With `inside`, where the node's children are, which for a primitive is under its underscored name. */
export function locationOf(node: Node, inside = false): Location {
  return stepsTo(node, inside, 0);
}

/** Makes the array at the top, once its length is known, and fills it on the way back. */
function stepsTo({ parent, property, index, value, extras }: Node, inside: boolean, below: number): Location {
  if (!parent || !property) return new Array<string | number>(below);
  const own = index >= 0 ? 2 : 1;
  const location = stepsTo(parent, true, below + own);
  const at = location.length - below - own;
  const isInExtras = inside || (value === undefined && extras !== undefined);
  location[at] = (isInExtras && property.extrasKey) || property.key;
  if (index >= 0) location[at + 1] = index;
  return location;
}
