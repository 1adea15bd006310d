import { loadFhirpath } from '#libraries';
import type { Model, ResourceNode } from 'fhirpath';
import type { JsonValue } from '../../model/json.js';
import { childrenOf, Node, nodeFor } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';
import type { Item } from '../item.js';
import { Moment } from '../moment.js';
import { isDefinedInPlace, modelOf } from './model.js';

/** A collection as `fhirpath` holds it. */
export type Foreign = unknown[];

/** Left to resolve its results, `fhirpath` would write a property to the caller's objects. */
export const KEEP_INTERNAL_TYPES = { resolveInternalTypes: false };

/** Carries items to `fhirpath` and back. */
export class Bridge {
  readonly fhirpath = loadFhirpath();
  readonly model: Model;
  private readonly sample: ResourceNode & { ctx: unknown };
  private readonly origins = new WeakMap<object, Node>();
  private readonly templates = new Map<string, (data: unknown, variables: object) => Foreign>();

  constructor(registry: Registry) {
    this.model = modelOf(registry);
    // `fhirpath` does not export the class of its nodes, which is the only way to give it a primitive with extensions.
    [this.sample] = this.fhirpath.evaluate({ resourceType: 'Basic' }, '$this', {}, this.model, KEEP_INTERNAL_TYPES) as [
      Bridge['sample'],
    ];
  }

  /** `fhirpath`'s own answer to a short expression on `%a`, `%b` and `%c`. */
  ask(template: string, a: Foreign, b: Foreign = [], c: Foreign = []): Foreign {
    let compiled = this.templates.get(template);
    if (!compiled) {
      this.templates.set(template, (compiled = this.fhirpath.compile(template, this.model, KEEP_INTERNAL_TYPES)));
    }
    return compiled([], { a, b, c });
  }

  toForeign(item: Item): unknown {
    if (item instanceof Moment) return this.ask(item.isTimeOfDay ? '%a.toTime()' : toDate(item), [item.text])[0];
    if (!(item instanceof Node)) return item;
    const ForeignNode = this.sample.constructor as new (...parts: unknown[]) => ResourceNode;
    const { value = null, extras, plan } = item;
    const foreign = new ForeignNode(this.sample.ctx, value, null, modelPathOf(item), extras, plan.type);
    this.origins.set(foreign, item);
    return foreign;
  }

  /** Nothing for what only `fhirpath` can hold, such as a calculated quantity. */
  toItem(foreign: unknown): Item | undefined {
    if (typeof foreign !== 'object') return typeof foreign === 'bigint' ? Number(foreign) : (foreign as Item);
    const node = this.isNode(foreign) ? this.nodeOf(foreign) : undefined;
    if (node) return node;
    const value: unknown = this.fhirpath.util.valData(foreign);
    if (typeof value !== 'object') return value as Item;
    const [type] = this.fhirpath.types([value]);
    if (type === 'System.Integer' || type === 'System.Decimal') return Number(String(value));
    return /^System\.(Date|Time)/.test(type ?? '') ? Moment.parse(String(value), type === 'System.Time') : undefined;
  }

  private isNode(foreign: unknown): foreign is ResourceNode {
    return foreign instanceof this.sample.constructor;
  }

  private nodeOf(foreign: ResourceNode): Node | undefined {
    return this.origins.get(foreign) ?? this.findNode(foreign);
  }

  private findNode(foreign: ResourceNode): Node | undefined {
    const { parentResNode, propName = '', index } = foreign;
    const parent = parentResNode && this.nodeOf(parentResNode);
    if (!parent) return undefined;
    const { content, plan } = parent;
    const property = plan.property(propName);
    const node =
      content && property
        ? nodeFor(
            parent,
            property,
            at(content[property.key], index),
            at(content[`_${property.key}`], index),
            index ?? -1,
          )
        : childrenOf(parent, propName)[0];
    if (node) this.origins.set(foreign, node);
    return node;
  }
}

function at(value: JsonValue | undefined, index: number | undefined): JsonValue | undefined {
  return Array.isArray(value) ? value[index ?? 0] : value;
}

function toDate({ text }: Moment): string {
  return text.includes('T') ? '%a.toDateTime()' : '%a.toDate()';
}

function modelPathOf({ plan, parent, property }: Node): string {
  return parent && property && isDefinedInPlace(plan.type) ? `${modelPathOf(parent)}.${property.key}` : plan.type;
}
