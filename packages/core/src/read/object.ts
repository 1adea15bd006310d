import { finding } from '../issues/finding.js';
import { isObject } from '../model/json.js';
import type { Limits } from '../model/options.js';
import type { Registry } from '../plan/registry.js';
import type { Document } from './document.js';
import { countProperties, findCycle } from './nesting.js';
import { pathAt } from './place.js';
import { inputFault, refuse, withoutText } from './refusal.js';

export function readObject(value: unknown, registry: Registry, limits: Limits): Document {
  if (Array.isArray(value)) return refuse('object', inputFault('input-format/array', {}));
  if (!isObject(value)) {
    return refuse('object', inputFault('input-format/value', { type: value === null ? 'null' : typeof value }));
  }
  if (countProperties(value, limits.depth) >= 0) return withoutText('object', value);
  const location = findCycle(value, limits.depth);
  if (!location) return refuse('object', inputFault('limit-depth', { limit: limits.depth }));
  return refuse('object', finding('limit-depth/cycle', { path: pathAt(value, location, registry), location }, {}));
}
