import type { JsonObject } from '../../model/json.js';
import type { Property } from '../../plan/field.js';
import { childrenOf, collect, isGiven, Node, nodeFor } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import type { Numbers } from '../host.js';
import { fromItem, NONE, systemValueOf, TypeInfo, type Item, type Items, type Value } from '../item.js';
import { Quantity } from '../quantity.js';
import { Malformed } from '../stop.js';

/** One name of a path. It remembers what the name meant on the last plan, which is nearly always the next one too. */
export class ChildName {
  private plan: Plan | undefined = undefined;
  private properties: readonly Property[] = [];
  private isOwnValue = false;

  constructor(private readonly name: string) {}

  /** Builds nothing. */
  existsIn(item: Item | undefined): boolean {
    if (!(item instanceof Node)) return partOf(item, this.name) !== undefined;
    const content = this.enter(item);
    if (this.isOwnValue) return item.value !== undefined;
    if (!content) return false;
    const { properties } = this;
    if (properties.length === 1) return isPresent(content, properties[0] as Property);
    // A choice has up to fifty names, and the instance few keys.
    for (const key in content) {
      if (!key.includes(this.name)) continue;
      const property = propertyAt(item.plan, key);
      if (property?.field.name === this.name && isPresent(content, property)) return true;
    }
    return false;
  }

  in(item: Item | undefined, numbers: Numbers): Items {
    if (!(item instanceof Node)) return fromItem(partOf(item, this.name));
    const content = this.enter(item);
    if (this.isOwnValue) return fromItem(systemValueOf(item, numbers));
    const [property] = this.properties;
    if (!content || !property) return NONE;
    if (this.properties.length === 1) return valuesOf(item, content, property);
    return checked(childrenOf(item, this.name));
  }

  inAll(items: Items, numbers: Numbers): Items {
    if (items.length <= 1) return this.in(items[0], numbers);
    const children: Item[] = [];
    for (const item of items) for (const child of this.in(item, numbers)) children.push(child);
    return children;
  }

  private enter(node: Node): JsonObject | undefined {
    const { plan } = node;
    if (plan !== this.plan) {
      // HL7's engine also takes a choice's name with its type, `valueQuantity`, and a primitive's `value`.
      const typed = plan.property(this.name);
      this.properties = plan.field(this.name)?.properties ?? (typed ? [typed] : []);
      this.isOwnValue = plan.kind === 'primitive' && this.name === 'value';
      this.plan = plan;
    }
    const { content } = node;
    if (!content && plan.kind !== 'primitive') throw new Malformed();
    return content;
  }
}

function partOf(value: Value | undefined, name: string): Value | undefined {
  if (value instanceof TypeInfo) return name === 'name' || name === 'namespace' ? value[name] : undefined;
  if (!(value instanceof Quantity)) return undefined;
  return name === 'value' || name === 'unit' || name === 'code' || name === 'system' ? value[name] : undefined;
}

/** In the order of the instance. */
export function allChildrenIn(items: Items): Node[] {
  const children: Node[] = [];
  for (const item of items) if (item instanceof Node) addChildren(item, children);
  return children;
}

export function descendantsOf(items: Items): Node[] {
  const descendants = allChildrenIn(items);
  // The loop reaches what is added during it.
  for (const node of descendants) addChildren(node, descendants);
  return descendants;
}

function addChildren(node: Node, children: Node[]): void {
  const { content } = node;
  for (const key in content) {
    const property = propertyAt(node.plan, key);
    if (!property || (key !== property.key && content[property.key] !== undefined)) continue;
    for (const child of nodesOf(node, content, property)) children.push(child);
  }
}

function propertyAt(plan: Plan, key: string): Property | undefined {
  return plan.property(key.startsWith('_') ? key.slice(1) : key);
}

function isPresent(content: JsonObject, { key, extrasKey }: Property): boolean {
  return holdsItem(content[key]) || (extrasKey !== undefined && holdsItem(content[extrasKey]));
}

function holdsItem(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isGiven) : isGiven(value);
}

function valuesOf(parent: Node, content: JsonObject, property: Property): Items {
  const value = content[property.key];
  const extras = property.extrasKey === undefined ? undefined : content[property.extrasKey];
  if (Array.isArray(value) || Array.isArray(extras)) return checked(nodesOf(parent, content, property));
  return isGiven(value) || isGiven(extras) ? [nodeFor(parent, property, value, extras, -1)] : NONE;
}

function nodesOf(parent: Node, content: JsonObject, property: Property): Node[] {
  const nodes: Node[] = [];
  collect(parent, content, property, nodes);
  return nodes;
}

function checked(nodes: Node[]): Node[] {
  if (nodes.length > 1 && !nodes[0]?.property?.field.repeats) throw new Malformed();
  return nodes;
}
