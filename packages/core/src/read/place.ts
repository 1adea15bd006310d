import { isObject, stringAt, type JsonValue, type Location } from '../model/json.js';
import { Node, nodeFor, pathOf } from '../plan/node.js';
import type { Registry } from '../plan/registry.js';

/** The FHIRPath of a location, as the checks would give it. It stops above an element that FHIR does not have. */
export function pathAt(resource: JsonValue | undefined, location: Location, registry: Registry): string {
  const plan = registry.resourcePlan(stringAt(resource, 'resourceType'));
  if (!plan) return '';
  let node = new Node(plan, resource);
  let value = resource;
  for (const [step, key] of location.entries()) {
    if (typeof key === 'number') continue;
    const property = node.plan.property(key.startsWith('_') ? key.slice(1) : key);
    if (!property || !isObject(value)) break;
    const next = location[step + 1];
    const index = typeof next === 'number' ? next : -1;
    const held = value[key];
    value = Array.isArray(held) ? held[index] : held;
    node = nodeFor(node, property, value, undefined, index);
  }
  return pathOf(node);
}
